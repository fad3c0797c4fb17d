import { referenceCause } from '../causes/identity.js';
import { bytesOf, isDomNode, isIterable, isObject, tagOf } from '../values/kinds.js';
import { compareItems } from './arrays.js';
import { compareBytes, compareOpaque, compareScalars } from './built-ins.js';
import { compareDomNodes } from './dom.js';
import type { Pair, Walk } from './finding.js';
import { compareIterables } from './iterables.js';
import { compareKeys, enumerableSymbols, visitKeys } from './keys.js';

/** One level of Chai's `deep.equal`. It knows no asymmetric matchers, and counts inherited keys. */
export function expandChai(walk: Walk, pair: Pair): void {
  const { received, expected } = pair;
  if (Object.is(received, expected)) return;
  if (!isObject(received) || !isObject(expected)) return compareScalars(walk, pair);
  const tag = tagOf(received);
  if (tag !== tagOf(expected)) return walk.mismatch(pair);
  if (compareOpaque(walk, pair, tag)) return;
  if (['Promise', 'WeakMap', 'WeakSet'].includes(tag)) return walk.mismatch(pair, [referenceCause(received)]);
  if (tag === 'Error') return visitKeys(walk, pair, ['name', 'message', 'code']);
  if (bytesOf(received)) return compareBytes(walk, pair);
  if (tag === 'Array' || tag === 'Arguments' || ArrayBuffer.isView(received)) {
    return compareItems(walk, pair, Array.from(received as unknown[]), Array.from(expected as unknown[]));
  }
  if (isDomNode(received) && isDomNode(expected)) return compareDomNodes(walk, pair);

  const [receivedKeys, expectedKeys] = [allEnumerableKeys(received), allEnumerableKeys(expected)];
  const keyless = receivedKeys.length + expectedKeys.length === 0;
  if (tag === 'Map' || tag === 'Set' || (keyless && isIterable(received) && isIterable(expected))) {
    return compareIterables(walk, pair);
  }
  const [inReceived, inExpected] = [new Set(receivedKeys), new Set(expectedKeys)];
  compareKeys(walk, pair, {
    receivedKeys,
    expectedKeys,
    inReceived: (key) => inReceived.has(key),
    inExpected: (key) => inExpected.has(key),
  });
}

function allEnumerableKeys(object: object): PropertyKey[] {
  const keys: PropertyKey[] = [];
  for (const key in object) keys.push(key);
  return [...keys, ...enumerableSymbols(object)];
}
