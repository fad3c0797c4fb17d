import { tagOf } from '../../../text/tag.js';
import { isAsymmetric, isDomNode, isError, isIterable, isObject, timeOf } from '../../values/kinds.js';

const MAX_DEPTH = 4;
const ITEMS_READ = 12;
const MOST_KEYS = 64;
/** A fingerprint that took more steps is kept, as many rows may share the object. */
const WORTH_KEEPING = 100;

function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

function hashText(text: string): number {
  const stride = 1 + (text.length >> 8);
  let hash = text.length;
  for (let index = text.length - 1; index >= 0; index -= stride)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash;
}

/**
 * Cheap hashes that agree for equal values, so that equal items can be found without comparing each with
 * each. That fails where equality is fuzzy: under subsets, custom testers and asymmetric matchers.
 */
export class Fingerprints {
  sawMatcher = false;
  readonly #kept = Array.from({ length: MAX_DEPTH }, () => new Map<object, number>());
  #steps = 0;

  of(value: unknown): number {
    try {
      // Thirty bits: never negative, and kept unboxed by every engine.
      return this.#hash(value, 0) & 0x3fffffff;
    } catch {
      return 0;
    }
  }

  #hash(value: unknown, depth: number): number {
    this.#steps++;
    if (typeof value === 'string') return hashText(value);
    if (typeof value === 'number')
      return Number.isInteger(value) ? mix(value / 2 ** 32, value) : hashText(String(value));
    if (!isObject(value)) return typeof value === 'function' ? 1 : hashText(String(value));
    if (isAsymmetric(value)) this.sawMatcher = true;

    const kept = this.#kept[depth];
    if (!kept) return 2;
    const known = kept.size > 0 ? kept.get(value) : undefined;
    if (known !== undefined) return known;
    const before = this.#steps;
    const hash = this.#hashObject(value, depth + 1);
    if (this.#steps - before > WORTH_KEEPING) kept.set(value, hash);
    return hash;
  }

  #hashObject(value: object, depth: number): number {
    if (Array.isArray(value)) {
      let hash = value.length;
      const count = Math.min(value.length, ITEMS_READ);
      for (let index = 0; index < count; index++) hash = mix(hash, this.#hash(value[index], depth));
      return hash;
    }
    const tag = tagOf(value);
    if (tag === 'Date') return this.#hash(timeOf(value), depth);
    if (tag === 'Uint8Array') {
      // Both ends, as ids that were made one after another start alike.
      const bytes = value as Uint8Array;
      return bytes.subarray(-ITEMS_READ).reduce(mix, bytes.subarray(0, ITEMS_READ).reduce(mix, bytes.length));
    }
    if (isError(value, tag)) return this.#hash(value.message, depth);
    if (tag !== 'Object' || isIterable(value) || isDomNode(value)) return hashText(tag);

    const keys = Object.keys(value);
    this.#steps += keys.length;
    let [sum, defined] = [0, 0];
    for (const key of keys) {
      const field = (value as Record<string, unknown>)[key];
      if (field === undefined) continue;
      // A sum, because the order of keys must not matter.
      if (++defined <= MOST_KEYS) sum = (sum + mix(hashText(key), this.#hash(field, depth))) | 0;
    }
    return defined > MOST_KEYS ? defined : sum;
  }
}
