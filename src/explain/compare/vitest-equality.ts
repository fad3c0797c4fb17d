import { tagOf } from '../../text/tag.js';
import { CUSTOM_TESTER } from '../causes/matchers.js';
import { typeCause } from '../causes/types.js';
import type { Cause } from '../types.js';
import { isAsymmetric, isDomNode, isError, isImmutable, isIterable, isObject } from '../values/kinds.js';
import { HOLE } from '../values/placeholders.js';
import { compareArrays } from './arrays.js';
import { compareWithMatcher } from './asymmetric.js';
import { compareBytes, compareOpaque, compareScalars } from './built-ins.js';
import { compareDomNodes } from './dom.js';
import { compareErrors } from './errors.js';
import { compareByFaces } from './faces.js';
import type { Pair, Walk } from './finding.js';
import { compareIterables } from './iterables.js';
import { compareOwnKeys, compareSubset } from './keys.js';
import { type Host, Rule } from './rules.js';

/** One level of Vitest's `equals`, with its checks in the same order. */
export function expandVitest(walk: Walk, given: Pair, host: Host): void {
  const { received, expected } = given;
  const slotDiffers = given.rules & Rule.Slot && (received === undefined) !== (expected === undefined);
  if (slotDiffers || (received === HOLE) !== (expected === HOLE)) return walk.mismatch(given);
  if (received === HOLE || (given.rules & Rule.Slot && received === undefined)) return;

  const pair = given.rules & Rule.Slot ? { ...given, rules: given.rules & ~Rule.Slot } : given;
  if (isAsymmetric(received) !== isAsymmetric(expected)) return compareWithMatcher(walk, pair, host);

  const { rules } = pair;
  const second = rules & Rule.Swapped ? received : expected;
  const verdict =
    rules & Rule.Testers ? host.test?.(rules & Rule.Swapped ? expected : received, second, rules) : undefined;
  if (verdict !== undefined) {
    if (verdict) walk.overlook();
    else walk.mismatch(pair, [CUSTOM_TESTER]);
    return;
  }
  if (!Object.is(received, expected)) compareByFaces(walk, pair, compareFields);
}

function compareFields(walk: Walk, pair: Pair): void {
  const { received, expected, rules } = pair;
  const second = rules & Rule.Swapped ? received : expected;
  if (rules & Rule.Iterables && isCollection(received) && isCollection(expected)) {
    if (classesAllowMore(walk, pair)) compareIterables(walk, pair);
  } else if (rules & Rule.Subset && hasKeysToMatch(second)) {
    compareSubset(walk, pair);
  } else if (!isObject(received) || !isObject(expected)) {
    compareScalars(walk, pair);
  } else {
    const tag = tagOf(received);
    if (tag !== tagOf(expected)) walk.mismatch(pair);
    else if (!(rules & Rule.Classes) || classesAllowMore(walk, pair)) compareAlike(walk, pair, tag);
  }
}

/** For two objects with one tag. */
function compareAlike(walk: Walk, pair: Pair, tag: string): void {
  const { received, expected } = pair;
  if (Array.isArray(received) && Array.isArray(expected)) {
    const rules = pair.rules & Rule.Sparse ? (pair.rules & ~Rule.Sparse) | Rule.ExactKeys : pair.rules;
    compareArrays(walk, { ...pair, rules });
  } else if (pair.rules & Rule.Buffers && (tag === 'ArrayBuffer' || tag === 'DataView')) {
    compareBytes(walk, pair);
  } else if (tag !== 'Object' && compareOpaque(walk, pair, tag)) {
    return;
  } else if (isDomNode(received) && isDomNode(expected)) {
    compareDomNodes(walk, pair);
  } else if (isError(received, tag) && isError(expected)) {
    compareErrors(walk, pair);
  } else {
    compareOwnKeys(walk, pair);
  }
}

/** Reports a difference of class. True when the content is still worth comparing. */
function classesAllowMore(walk: Walk, pair: Pair): boolean {
  const [received, expected] = [pair.received as object, pair.expected as object];
  if (received.constructor === expected.constructor) return true;
  const sameKind =
    tagOf(received) === tagOf(expected) &&
    ['KEYED', 'SET'].every((kind) => isImmutable(received, kind) === isImmutable(expected, kind));
  walk.mismatch(pair, sameKind && !walk.deciding ? classCauses(received, expected) : undefined);
  return sameKind && !walk.deciding;
}

function classCauses(received: object, expected: object): Cause[] {
  const cause = typeCause(received, expected);
  return cause ? [cause] : [];
}

function isCollection(value: unknown): boolean {
  return !Array.isArray(value) && isIterable(value);
}

function hasKeysToMatch(value: unknown): boolean {
  return (
    isObject(value) &&
    !Array.isArray(value) &&
    !isError(value) &&
    !['Date', 'Set', 'Map'].includes(tagOf(value))
  );
}
