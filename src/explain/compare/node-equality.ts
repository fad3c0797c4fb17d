// The rules of node:assert change from one release of Node to the next. So Node itself is asked about
// every pair, and this only looks for the place inside a pair that Node has refused.
import { tagOf } from '../../text/tag.js';
import { MATCHER_NOT_APPLIED } from '../causes/identity.js';
import { notFoundCause } from '../causes/order.js';
import { typeCause } from '../causes/types.js';
import type { Cause } from '../types.js';
import { bytesOf, isAsymmetric, isError, isObject, peek } from '../values/kinds.js';
import { ownKeys } from '../values/own-keys.js';
import { ABSENT } from '../values/placeholders.js';
import { compareArrays, compareItems } from './arrays.js';
import { compareBytes, compareOpaque, compareScalars } from './built-ins.js';
import { compareByFaces } from './faces.js';
import type { Pair, Walk } from './finding.js';
import { compareListedKeys } from './keys.js';
import { compareMaps } from './maps.js';
import { stepTo } from './path.js';
import { Rule, type Rules } from './rules.js';
import { compareSets } from './sets.js';
import { NEAR, rankBySimilarity } from './similarity.js';

const assert: object | undefined = globalThis.process?.getBuiltinModule?.('node:assert');
/** Given an error as its message, an assertion throws that and prints nothing. */
const REFUSAL = new Error('refused');

function accepts(received: unknown, expected: unknown, rules: Rules): boolean {
  const method =
    rules & Rule.Loose ? 'deepEqual' : rules & Rule.Subset ? 'partialDeepStrictEqual' : 'deepStrictEqual';
  try {
    (Reflect.get(assert ?? {}, method) as (...given: unknown[]) => void)(received, expected, REFUSAL);
    return true;
  } catch (error) {
    // From another realm, ours is no error to Node, which then makes its own.
    if (error === REFUSAL || (error as { code?: unknown }).code === 'ERR_ASSERTION') return false;
    throw error;
  }
}

export function expandNode(walk: Walk, pair: Pair): void {
  const { received, expected, rules } = pair;
  if (accepts(received, expected, rules))
    return rules & (Rule.Loose | Rule.Subset) ? walk.overlook() : undefined;
  if (walk.deciding) return walk.mismatch(pair);
  if (isAsymmetric(expected) && !isAsymmetric(received)) return walk.mismatch(pair, [MATCHER_NOT_APPLIED]);
  if (isObject(received) && isObject(expected)) {
    return walk.orElse(
      () => compareByFaces(walk, pair, compareObjects),
      () => (leadsBack(received, expected, rules) ? undefined : walk.mismatch(pair)),
    );
  }
  // Under `==` a difference of type is not the reason.
  const converts = [received, expected].every((side) => side != null && Object(side) !== side);
  if (rules & Rule.Loose && converts && typeof received !== typeof expected) return walk.mismatch(pair, []);
  compareScalars(walk, pair);
}

/** For a pair in which nothing was found. If Node refuses a part of it, that is a cycle to a pair which is being told. */
function leadsBack(received: object, expected: object, rules: Rules): boolean {
  return Object.keys(expected).some((key) => {
    const [got, wanted] = [peek(received, key), peek(expected, key)];
    return isObject(got) && isObject(wanted) && !accepts(got, wanted, rules);
  });
}

function compareObjects(walk: Walk, pair: Pair): void {
  const [received, expected] = [pair.received as object, pair.expected as object];
  const [loose, partial] = [pair.rules & Rule.Loose, pair.rules & Rule.Subset];
  const tag = tagOf(received);
  if (tag !== tagOf(expected)) return walk.mismatch(pair);
  const ofClass = loose || partial ? undefined : typeCause(received, expected);
  if (ofClass) walk.mismatch(pair, [ofClass]);
  if (compareOpaque(walk, pair, tag)) return;
  if (bytesOf(received)) return partial ? undefined : compareBytes(walk, pair);
  if (Array.isArray(received) && Array.isArray(expected))
    return partial ? compareSubsequence(walk, pair, received, expected) : compareArrays(walk, pair);
  if (ArrayBuffer.isView(received))
    return partial
      ? undefined
      : compareItems(walk, pair, Array.from(received as Int32Array), Array.from(expected as Int32Array));
  if (tag === 'Map' || tag === 'Set') return compareMembers(walk, pair, tag);

  const keysOf = (object: object): PropertyKey[] => {
    const hidden = isError(object)
      ? ['name', 'message', 'cause', 'errors'].filter((key) => key in object)
      : [];
    const asked = partial && object === expected ? hidden.filter((key) => Reflect.get(object, key)) : hidden;
    return [...new Set([...asked, ...(loose ? Object.keys(object) : ownKeys(object))])];
  };
  compareListedKeys(walk, pair, keysOf(received), keysOf(expected));
}

function compareMembers(walk: Walk, pair: Pair, tag: 'Map' | 'Set'): void {
  const [received, expected] = [
    pair.received as Map<unknown, unknown>,
    pair.expected as Map<unknown, unknown>,
  ];
  const types = new Set([...received.keys(), ...expected.keys()].map((key) => typeof key));
  if (pair.rules & Rule.Subset) {
    if (types.has('object')) return;
    for (const [key, wanted] of expected.entries()) {
      const at = tag === 'Map' ? stepTo(pair.at, 'entry', key) : pair.at;
      if (!received.has(key)) reportAbsent(walk, { ...pair, at }, wanted, received.size);
      else if (tag === 'Map') walk.visit(received.get(key), wanted, at, pair.rules);
    }
    // Keys of several types may be equal under `==`, though no lookup finds them.
  } else if (!(pair.rules & Rule.Loose) || types.size === 1) {
    if (tag === 'Map') compareMaps(walk, pair, received, expected);
    else compareSets(walk, pair, new Set(received.keys()), new Set(expected.keys()));
  }
}

function reportAbsent(
  walk: Walk,
  { at, received }: Pair,
  expected: unknown,
  size: number,
  cause = notFoundCause(size),
): void {
  walk.report({ kind: 'missing', at, received: ABSENT, expected, causes: [cause], searched: received });
}

const OUT_OF_ORDER: Cause = {
  id: 'moved',
  summary: 'lacks an item in the expected order',
  message: 'The item is there, but not after those that are expected before it.',
};

/** A partial array's items must come in their order, with any others between them. */
function compareSubsequence(walk: Walk, pair: Pair, received: unknown[], expected: unknown[]): void {
  let from = 0;
  for (const wanted of expected) {
    const matches = (item: unknown): boolean => accepts(item, wanted, pair.rules);
    let index = from;
    while (index < received.length && !matches(received[index])) index++;
    if (index < received.length) {
      from = index + 1;
      continue;
    }
    // Past the first item that is not found, the places of the others are unknown.
    if (received.slice(0, from).some(matches))
      return reportAbsent(walk, pair, wanted, received.length, OUT_OF_ORDER);
    const [closest] = rankBySimilarity(walk, received.slice(from), wanted, pair.rules);
    if (!closest || (closest.score < NEAR && received.length > 1))
      return reportAbsent(walk, pair, wanted, received.length);
    return walk.visit(
      received[from + closest.index],
      wanted,
      stepTo(pair.at, 'key', from + closest.index),
      pair.rules,
    );
  }
}
