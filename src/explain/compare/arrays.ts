import {
  lengthCause,
  loneItemCause,
  movedCause,
  reorderedCause,
  type Sizes,
  swappedCause,
} from '../causes/order.js';
import type { Cause } from '../types.js';
import { isObject } from '../values/kinds.js';
import { itemsOfLongList, namedKeys } from '../values/own-keys.js';
import { ABSENT, HOLE, read } from '../values/placeholders.js';
import { align, type Alignment } from './align/alignment.js';
import { Copies } from './copies.js';
import type { Pair, Walk } from './finding.js';
import { compareOwnKeys } from './keys.js';
import { Sides } from './align/matching.js';
import { type Holders, type Step, stepTo } from './path.js';
import { Rule } from './rules.js';

/** What a list and its items are called, and how its items are reached. */
interface Naming {
  holder?: string;
  noun?: string;
  step?: (index: number, expectedIndex: number) => Step;
}

/** Up to this many moves are told one by one. More are a shuffle. */
const MOST_MOVES = 2;
const SHORT_LIST = { ofObjects: 12, ofScalars: 20 };

export function compareArrays(walk: Walk, pair: Pair): void {
  const [received, expected] = [pair.received as unknown[], pair.expected as unknown[]];
  if (walk.deciding && received.length !== expected.length) return walk.mismatch(pair);
  const exact = Boolean(pair.rules & Rule.ExactKeys);
  const slots = { ...pair, rules: exact ? pair.rules : pair.rules | Rule.Slot };
  const [receivedItems, expectedItems] = [itemsOfLongList(received), itemsOfLongList(expected)];
  if (receivedItems && expectedItems) return compareItems(walk, slots, receivedItems, expectedItems);

  const [receivedKeys, expectedKeys] = [Object.keys(received), Object.keys(expected)];

  // An array of a billion holes is read by its few keys, not by its length.
  if (Math.max(received.length, expected.length) > 1000 + 10 * (receivedKeys.length + expectedKeys.length)) {
    const sizes = { holder: 'array', noun: 'item', received: received.length, expected: expected.length };
    if (received.length !== expected.length) walk.mismatch(pair, [lengthCause(sizes)]);
    return compareOwnKeys(walk, pair);
  }

  compareItems(walk, slots, itemsOf(received, exact), itemsOf(expected, exact));
  const [receivedNames, expectedNames] = [
    namedKeys(received, receivedKeys),
    namedKeys(expected, expectedKeys),
  ];
  if (receivedNames.length + expectedNames.length > 0)
    compareOwnKeys(walk, pair, receivedNames, expectedNames);
}

function itemsOf(array: unknown[], markHoles: boolean): unknown[] {
  const items: unknown[] = [];
  for (let index = 0; index < array.length; index++) {
    const item = read(array, index);
    items.push(item === undefined && markHoles && !(index in array) ? HOLE : item);
  }
  return items;
}

/** Compares two lists item by item, after aligning them. */
export function compareItems(
  walk: Walk,
  pair: Pair,
  received: readonly unknown[],
  expected: readonly unknown[],
  naming: Naming = {},
): void {
  const { holder = 'array', noun = 'item' } = naming;
  const longest = Math.max(received.length, expected.length);
  const areScalars =
    !walk.deciding &&
    longest <= SHORT_LIST.ofScalars &&
    ![received, expected].some((list) => list.some(isObject));
  const isShort = !walk.deciding && (areScalars || longest <= SHORT_LIST.ofObjects);
  // Under a subset the whole lists would show what the matcher ignores.
  const showable = !(pair.rules & Rule.Subset) || areScalars;
  const holders: Holders | undefined = isShort && showable ? [received, expected] : undefined;
  const fields = isShort && !naming.step ? { expected } : undefined;
  const step = (index: number, expectedIndex: number): Step => {
    const at =
      naming.step?.(index, expectedIndex) ?? stepTo(pair.at, 'key', index, received.length, expectedIndex);
    at.within = received[index];
    at.fields ??= fields;
    return holders ? { ...at, holders } : at;
  };
  const visit = (from: number, to: number): void => {
    if (!walk.identical(received[from], expected[to]))
      walk.visit(received[from], expected[to], step(from, to), pair.rules);
  };
  if (walk.deciding && received.length !== expected.length) return walk.mismatch(pair);
  if (walk.deciding || (received.length === 1 && expected.length === 1))
    return walk.each(received.length, (index) => visit(index, index));

  const sides = new Sides(walk, received, expected, pair.rules);
  const alignment = align(sides);
  const { ofReceived, ofExpected, proven } = alignment.partners;
  const sizes: Sizes = { holder, noun, received: received.length, expected: expected.length };
  const causes = { missing: [loneItemCause('missing', sizes)], extra: [loneItemCause('extra', sizes)] };
  const copies = naming.step ? undefined : new Copies(sides, alignment.partners);

  const reordering = reorderingCause(alignment, isObject(received[0]));
  if (reordering) {
    walk.report({
      kind: 'order',
      at: pair.at,
      received,
      expected,
      order: { indexes: ofReceived, partial: !showable },
      causes: [reordering],
    });
  }
  const moved = new Set(reordering ? [] : alignment.moved);

  let nextExpected = 0;
  let lastInPlace = -1;
  const reportMissingBefore = (limit: number): void => {
    for (; nextExpected < limit; nextExpected++) {
      if (ofExpected[nextExpected] !== -1) continue;
      const at = step(nextExpected, nextExpected);
      walk.report({
        kind: 'missing',
        at,
        received: ABSENT,
        expected: expected[nextExpected],
        causes: causes.missing,
        copies,
      });
    }
  };
  walk.each(received.length + 1, (from) => {
    const to = ofReceived[from];
    if (to === undefined) return reportMissingBefore(expected.length);
    if (to < 0) {
      return walk.report({
        kind: 'extra',
        at: step(from, from),
        received: received[from],
        expected: ABSENT,
        causes: causes.extra,
        copies,
        after: lastInPlace,
      });
    }
    if (moved.has(from)) {
      walk.report({
        kind: 'moved',
        at: step(from, to),
        received: received[from],
        expected: ABSENT,
        causes: [movedCause(from, to)],
      });
    } else {
      reportMissingBefore(to);
      lastInPlace = to;
    }
    if (!proven[from]) visit(from, to);
  });
}

/** One cause for all the moves, where they are too many or have a simpler name. */
function reorderingCause({ partners, moved }: Alignment, ofObjects: boolean): Cause | undefined {
  if (moved.length === 0) return undefined;
  const joined = partners.ofReceived.filter((to) => to >= 0);
  const whole = joined.length === partners.ofExpected.length && !partners.proven.includes(0);
  if (moved.length === joined.length - 1 && (whole || joined.length > 2))
    return reorderedCause('reversed', joined.length, whole);

  const displaced = whole ? joined.filter((to, from) => to !== from) : [];
  if (displaced.length === 2) return swappedCause(displaced[1] as number, displaced[0] as number);
  return moved.length > MOST_MOVES || (moved.length > 1 && joined.length <= 6)
    ? reorderedCause('shuffled', joined.length, whole, ofObjects ? joined : undefined)
    : undefined;
}
