import { isProxy } from '../../explain/values/node-util.js';
import { tagOf } from '../../text/tag.js';

/** Vitest's diff takes time with the square of the size. Up to about this many characters that is not felt. */
const LARGE = 20_000;
const CHARACTERS_PER_VALUE = 10;

interface Options {
  /** False where no trap of a proxy may run. */
  intoProxies?: boolean;
  /** Also counts a value on which Vitest's diff may throw. */
  orFragile?: boolean;
}

/** Whether a value is too large for Vitest's own diff. The work is bounded, and no getter or iterator runs. */
export function isLarge(root: unknown, { intoProxies = true, orFragile = false }: Options = {}): boolean {
  const objects = new Set([root as object]);
  let size = 0;
  try {
    for (const object of objects) {
      if (!intoProxies && isProxy(object)) continue;
      if (lengthOf(object) * CHARACTERS_PER_VALUE > LARGE || (orFragile && isFragile(object))) return true;
      for (const part of partsOf(object)) {
        size += CHARACTERS_PER_VALUE + (typeof part === 'string' ? part.length : 0);
        if (size > LARGE) return true;
        if (typeof part === 'object' && part !== null) objects.add(part);
      }
    }
  } catch {
    // What cannot be looked at is left to Vitest.
  }
  return false;
}

/** Listing the keys of a long list would itself take long. */
function lengthOf(object: object): number {
  if (Array.isArray(object)) return object.length;
  return ArrayBuffer.isView(object) || object instanceof ArrayBuffer ? object.byteLength : 0;
}

function* partsOf(object: object): Generator<unknown> {
  if (object instanceof Map) for (const entry of Map.prototype.entries.call(object)) yield* entry;
  if (object instanceof Set) yield* Set.prototype.values.call(object);
  for (const key of Object.keys(object)) yield Object.getOwnPropertyDescriptor(object, key)?.value;
}

/** An object without a prototype cannot be made a text, and nor can a list that holds one. */
function lacksText(value: unknown, depth = 0): boolean {
  if (!Array.isArray(value)) return typeof value === 'object' && value !== null && !('toString' in value);
  if (depth > 3 || lengthOf(value) * CHARACTERS_PER_VALUE > LARGE) return false;
  return [...partsOf(value)].some((item) => lacksText(item, depth + 1));
}

/** The diff runs getters on a clone, which has no private fields, and sorts a set's or map's content as text. */
function isFragile(object: object): boolean {
  if (object instanceof Set || object instanceof Map)
    return [...partsOf(object)].some((part) => lacksText(part));
  if (tagOf(object) !== 'Object') return false;
  const prototype = Object.getPrototypeOf(object) as object | null;
  const owners = prototype && Object.getPrototypeOf(prototype) ? [object, prototype] : [object];
  return owners.some((owner) =>
    Object.values(Object.getOwnPropertyDescriptors(owner)).some(({ get }) => get),
  );
}
