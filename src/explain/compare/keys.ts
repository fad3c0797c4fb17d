import { tagOf } from '../../text/tag.js';
import { isIterable, isObject } from '../values/kinds.js';
import { ownKeys } from '../values/own-keys.js';
import { read } from '../values/placeholders.js';
import type { Pair, Walk } from './finding.js';
import { reportLoneKeys } from './lone-keys.js';
import { stepTo, withFields } from './path.js';
import { Rule } from './rules.js';

interface KeyPlan {
  receivedKeys: readonly PropertyKey[];
  expectedKeys: readonly PropertyKey[];
  inReceived: (key: PropertyKey) => boolean;
  inExpected: (key: PropertyKey) => boolean;
  /** Keys that only the received object has are allowed. */
  partial?: boolean;
}

/** Past this many keys an object is taken for a dictionary, whose entries fold like an array's items. */
const DICTIONARY_SIZE = 30;

const { propertyIsEnumerable } = Object.prototype;

/** Compares what both objects hold under each of these keys. */
export function visitKeys(walk: Walk, pair: Pair, keys: readonly PropertyKey[]): void {
  for (const key of keys) {
    const [received, expected] = [read(pair.received as object, key), read(pair.expected as object, key)];
    if (!walk.identical(received, expected))
      walk.visit(received, expected, stepTo(pair.at, 'key', key), pair.rules);
  }
}

export function compareOwnKeys(
  walk: Walk,
  pair: Pair,
  receivedKeys = ownKeys(pair.received as object),
  expectedKeys = ownKeys(pair.expected as object),
): void {
  compareKeys(walk, pair, {
    receivedKeys,
    expectedKeys,
    inReceived: (key) => propertyIsEnumerable.call(pair.received, key),
    inExpected: (key) => propertyIsEnumerable.call(pair.expected, key),
  });
}

/** For rules that have their own idea of which keys an object has. */
export function compareListedKeys(
  walk: Walk,
  pair: Pair,
  receivedKeys: readonly PropertyKey[],
  expectedKeys: readonly PropertyKey[],
): void {
  const [inReceived, inExpected] = [new Set(receivedKeys), new Set(expectedKeys)];
  compareKeys(walk, pair, {
    receivedKeys,
    expectedKeys,
    inReceived: (key) => inReceived.has(key),
    inExpected: (key) => inExpected.has(key),
    partial: Boolean(pair.rules & Rule.Subset),
  });
}

/** toMatchObject's rule: the first operand must have each key of the second, if only by inheritance. */
export function compareSubset(walk: Walk, pair: Pair): void {
  const holds = (object: unknown, key: PropertyKey): boolean =>
    isObject(object) && key in object && (!(key in Object.prototype) || hasBelowObjectPrototype(object, key));
  if (!(pair.rules & Rule.Swapped)) {
    return comparePartially(walk, pair, Object.keys(pair.expected as object), (key) =>
      holds(pair.received, key),
    );
  }
  const receivedKeys = Object.keys(pair.received as object);
  if (!isObject(pair.expected)) return receivedKeys.length > 0 ? walk.mismatch(pair) : undefined;
  const inExpected = (key: PropertyKey): boolean => holds(pair.expected, key);
  walk.overlook();
  compareKeys(
    walk,
    pair,
    { receivedKeys, expectedKeys: receivedKeys.filter(inExpected), inReceived: () => true, inExpected },
    true,
  );
}

function hasBelowObjectPrototype(object: object, key: PropertyKey): boolean {
  return Object.hasOwn(object, key) || read(object, key) !== read(Object.prototype, key);
}

/** Compares only `expectedKeys`, each of which must be there. */
export function comparePartially(
  walk: Walk,
  pair: Pair,
  expectedKeys: readonly PropertyKey[],
  inReceived: (key: PropertyKey) => boolean,
): void {
  walk.overlook();
  if (expectedKeys.length === 0) return;
  // A list of missing keys would hide that the value is of another kind altogether.
  const isRecord = tagOf(pair.received) === 'Object' && !isIterable(pair.received);
  if (!isRecord && !expectedKeys.some(inReceived)) return walk.mismatch(pair);
  const received = Object(pair.received) as object;
  const receivedKeys = walk.deciding || expectedKeys.every(inReceived) ? [] : Object.keys(received);
  const wanted = receivedKeys.length > 0 ? new Set(expectedKeys) : undefined;
  const inExpected = (key: PropertyKey): boolean => wanted?.has(key) ?? true;
  compareKeys(
    walk,
    { ...pair, received },
    { receivedKeys, expectedKeys, inReceived, inExpected, partial: true },
    true,
  );
}

/** `mustExist` makes a key that holds undefined count even where the rules for nested values do not. */
function compareKeys(walk: Walk, pair: Pair, plan: KeyPlan, mustExist = false): void {
  const [receivedObject, expectedObject] = [pair.received as object, pair.expected as object];
  const { receivedKeys, expectedKeys } = plan;
  const exact = mustExist || Boolean(pair.rules & Rule.ExactKeys);
  const rules = exact ? pair.rules : pair.rules | Rule.Slot;
  const among = expectedKeys.length > DICTIONARY_SIZE ? expectedKeys.length : undefined;
  const fields =
    among || walk.deciding
      ? undefined
      : { expected: expectedObject, keys: expectedKeys, received: receivedObject };
  const counts = (object: object, key: PropertyKey): boolean => {
    if (exact || read(object, key) !== undefined) return true;
    walk.overlook();
    return false;
  };

  const missing: PropertyKey[] = [];
  let shared = 0;
  for (let index = 0; index < expectedKeys.length; index++) {
    const key = expectedKeys[index] as PropertyKey;
    if (receivedKeys[index] === key || plan.inReceived(key)) {
      shared++;
      const received = read(receivedObject, key);
      const expected = read(expectedObject, key);
      if (!walk.identical(received, expected))
        walk.visit(received, expected, withFields(stepTo(pair.at, 'key', key, among), fields), rules);
    } else if (counts(expectedObject, key)) {
      missing.push(key);
    }
  }
  const extra =
    shared === receivedKeys.length && !plan.partial
      ? []
      : receivedKeys.filter((key) => !plan.inExpected(key) && counts(receivedObject, key));
  if (missing.length === 0 && (plan.partial || extra.length === 0)) return;
  if (walk.deciding) return walk.mismatch(pair);

  reportLoneKeys(
    walk,
    { ...pair, rules },
    {
      missing,
      extra,
      extraAllowed: plan.partial === true,
      step: (key, expectedKey) => withFields(stepTo(pair.at, 'key', key, among, expectedKey), fields),
      valueOf: (side, key) => read(pair[side] as object, key),
      isHidden: (key) => key in receivedObject && !(key in Object.prototype),
    },
  );
}
