import { tagOf } from '../../text/tag.js';
import { MATCHER_NOT_APPLIED, referenceCause } from '../causes/identity.js';
import type { Cause } from '../types.js';
import { bytesOf, isAsymmetric, isDomNode, isIterable, isObject } from '../values/kinds.js';
import { enumerableSymbols } from '../values/own-keys.js';
import { compareItems } from './arrays.js';
import { compareBytes, compareOpaque, compareScalars } from './built-ins.js';
import { compareDomNodes } from './dom.js';
import { compareByFaces } from './faces.js';
import type { Pair, Walk } from './finding.js';
import { compareIterables } from './iterables.js';
import { compareListedKeys, visitKeys } from './keys.js';

/** One level of Chai's `deep.equal`. It knows no asymmetric matchers, and counts inherited keys. */
export function expandChai(walk: Walk, pair: Pair): void {
  const { received, expected } = pair;
  if (Object.is(received, expected)) return;
  if (isAsymmetric(expected) && !isAsymmetric(received)) return walk.mismatch(pair, [MATCHER_NOT_APPLIED]);
  if (!isObject(received) || !isObject(expected)) return compareScalars(walk, pair);
  compareByFaces(walk, pair, compareObjects);
}

function compareObjects(walk: Walk, pair: Pair): void {
  const [received, expected] = [pair.received as object, pair.expected as object];
  const tag = tagOf(received);
  if (tag !== tagOf(expected)) return walk.mismatch(pair);
  if (compareOpaque(walk, pair, tag)) return;
  if (['Promise', 'WeakMap', 'WeakSet'].includes(tag))
    return walk.mismatch(pair, [referenceCause(received, expected)]);
  if (tag === 'Error') return visitKeys(walk, pair, ['name', 'message', 'code']);
  if (bytesOf(received)) return compareBytes(walk, pair);
  if (tag === 'Array' || tag === 'Arguments' || ArrayBuffer.isView(received)) {
    return compareItems(walk, pair, Array.from(received as unknown[]), Array.from(expected as unknown[]));
  }
  if (isDomNode(received) && isDomNode(expected)) return compareDomNodes(walk, pair);

  const [receivedKeys, expectedKeys] = [allEnumerableKeys(received), allEnumerableKeys(expected)];
  const keyless = receivedKeys.length + expectedKeys.length === 0;
  if (tag === 'Map' || tag === 'Set') {
    return walk.orElse(
      () => compareIterables(walk, pair),
      () => compareAsSorted(walk, pair),
    );
  }
  if (keyless && isIterable(received) && isIterable(expected)) return compareIterables(walk, pair);
  compareListedKeys(walk, pair, receivedKeys, expectedKeys);
}

const SORTED_AS_TEXT: Cause = {
  id: 'shuffled',
  summary: 'has its members in a different order',
  message:
    'The same members in another order. Chai sorts them as text, which leaves objects as they were added.',
};

/** For two maps or sets with equal members. */
function compareAsSorted(walk: Walk, pair: Pair): void {
  const sorted = (collection: unknown): unknown[] => [...(collection as Set<unknown>).entries()].sort();
  try {
    const [received, expected] = [sorted(pair.received), sorted(pair.expected)];
    if (received.length > 1 && !walk.equal(received, expected, pair.rules))
      walk.mismatch(pair, [SORTED_AS_TEXT]);
  } catch {
    // A member that cannot be turned into text makes Chai throw too, and that error is passed on.
  }
}

function allEnumerableKeys(object: object): PropertyKey[] {
  const keys: PropertyKey[] = [];
  for (const key in object) keys.push(key);
  return [...keys, ...enumerableSymbols(object)];
}
