import { distance } from './distance.js';
import { joinWithinGaps } from './gaps.js';
import { joinByKey, rowsStayInPlace } from './identifying-key.js';
import { joinEqual, Partners, type Sides } from './matching.js';
import { certainMoves, outOfOrder } from './moves.js';
import { joinCommonSubsequence } from './subsequence.js';

export interface Alignment {
  partners: Partners;
  /** The received indexes whose partners stand out of order, ascending. */
  moved: number[];
}

/** Weighing an alignment compares its items once more, which longer lists are spared. */
const LONGEST_WEIGHED = 4000;

/**
 * Decides which item stands for which. Each stage takes what the one before left over, and gives
 * up at a cap, so that the worst input falls back to pairing by position.
 */
export function align(sides: Sides): Alignment {
  const partners = new Partners(sides);
  const [start, end] = joinCommonEnds(sides, partners);
  const [receivedLeft, expectedLeft] = [
    sides.received.length - start - end,
    sides.expected.length - start - end,
  ];
  if (receivedLeft === 0 || expectedLeft === 0) return { partners, moved: [] };
  if ((receivedLeft === 1 && expectedLeft === 1) || rowsStayInPlace(sides))
    return byPosition(sides, start, end);

  const reversed = asReversed(sides);
  if (reversed) return reversed;

  const subsequenceFound = joinCommonSubsequence(sides, partners);
  joinEqual(sides, partners);
  const keyed = joinByKey(sides, partners);
  const allJoined = !partners.ofReceived.includes(-1) && !partners.ofExpected.includes(-1);
  const moved = allJoined ? outOfOrder(partners) : certainMoves(sides, partners);
  if (allJoined && !partners.proven.includes(0)) return { partners, moved };
  if (!allJoined) joinWithinGaps(sides, partners, moved);
  const inPlace = receivedLeft + expectedLeft <= LONGEST_WEIGHED ? byPosition(sides, start, end) : undefined;
  if (inPlace && hasFewerDifferences(sides, inPlace, { partners, moved })) return inPlace;
  if (keyed) return { partners, moved };

  // Among few distinct values, such as digits, chance matches can make an alignment worse than none.
  const edits =
    partners.lone('expected').length + moved.length + partners.proven.filter((proven) => !proven).length;
  const chaotic =
    !subsequenceFound &&
    moved.length > receivedLeft / 4 &&
    receivedLeft !== expectedLeft &&
    !mostlyJoined(partners);
  const plainer = receivedLeft === expectedLeft && positionalEditsAtMost(sides, start, receivedLeft, edits);
  return chaotic || plainer ? byPosition(sides, start, end) : { partners, moved };
}

function hasFewerDifferences(sides: Sides, first: Alignment, second: Alignment): boolean {
  const { ofReceived } = first.partners;
  if (ofReceived.every((to, from) => to === second.partners.ofReceived[from])) return false;
  const most = differencesIn(sides, second, Infinity);
  return differencesIn(sides, first, most) < most;
}

/** Counts no further than `most`. */
function differencesIn(
  { walk, received, expected, rules }: Sides,
  { partners, moved }: Alignment,
  most: number,
): number {
  // Many moves are told as one change of order.
  let count = partners.lone('received').length + partners.lone('expected').length + Math.min(moved.length, 2);
  for (let from = 0; from < received.length && count < most; from++) {
    const to = partners.ofReceived[from] as number;
    if (to >= 0 && !partners.proven[from]) count += distance(walk, received[from], expected[to], rules);
  }
  return count;
}

function mostlyJoined({ proven }: Partners): boolean {
  return proven.filter(Boolean).length > proven.length * 0.9;
}

function joinCommonEnds(sides: Sides, partners: Partners): [start: number, end: number] {
  const [received, expected] = [sides.received.length, sides.expected.length];
  const most = Math.min(received, expected);
  let [start, end] = [0, 0];
  while (start < most && sides.equal(start, start)) partners.join(start, start++, true);
  while (start + end < most && sides.equal(received - 1 - end, expected - 1 - end)) {
    partners.join(received - 1 - end, expected - 1 - end++, true);
  }
  return [start, end];
}

function byPosition(sides: Sides, start: number, end: number): Alignment {
  const partners = new Partners(sides);
  const [received, expected] = [sides.received.length, sides.expected.length];
  for (let index = 0; index < Math.min(received, expected) - end; index++)
    partners.join(index, index, index < start);
  for (let back = 1; back <= end; back++) partners.join(received - back, expected - back, true);
  return { partners, moved: [] };
}

function positionalEditsAtMost(sides: Sides, start: number, count: number, most: number): boolean {
  let edits = 0;
  for (let index = start; index < start + count && edits <= most; index++)
    if (!sides.equal(index, index)) edits++;
  return edits <= most;
}

function asReversed(sides: Sides): Alignment | undefined {
  const { length } = sides.received;
  if (length !== sides.expected.length) return undefined;
  for (let index = 0; index < length; index++) if (!sides.equal(index, length - 1 - index)) return undefined;
  const partners = new Partners(sides);
  for (let index = 0; index < length; index++) partners.join(index, length - 1 - index, true);
  return { partners, moved: outOfOrder(partners) };
}
