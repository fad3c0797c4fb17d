import diffSequences from '@jest/diff-sequences';
import { joinByKey, rowsStayInPlace } from './identifying-key.js';
import { joinEqual, Partners, type Sides } from './matching.js';
import { similarity } from './similarity.js';

// Node hands an ES module this CommonJS package's function, while its types describe the module around it.
const commonSubsequences = diffSequences as unknown as typeof diffSequences.default;

export interface Alignment {
  partners: Partners;
  /** The received indexes whose partners stand out of order, ascending. */
  moved: number[];
}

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
  const moved = outOfOrder(partners);
  const onlyOrderDiffers = !partners.ofReceived.includes(-1) && !partners.ofExpected.includes(-1);
  if (onlyOrderDiffers) return { partners, moved };
  joinWithinGaps(sides, partners, moved);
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

const GAVE_UP = new Error('The alignment passed its cap.');

/** Joins a longest common subsequence of the lone items. False when that would cost too much. */
function joinCommonSubsequence(sides: Sides, partners: Partners): boolean {
  let [received, expected] = [partners.lone('received'), partners.lone('expected')];
  const { hashes } = sides;
  if (hashes.exact) {
    // Items with no equal on the other side cannot be in it, and without them the search is far shorter.
    const receivedHashes = new Set(received.map((index) => hashes.received[index]));
    expected = expected.filter((index) => receivedHashes.has(hashes.expected[index]));
    const expectedHashes = new Set(expected.map((index) => hashes.expected[index]));
    received = received.filter((index) => expectedHashes.has(hashes.received[index]));
  }

  const size = received.length + expected.length;
  const bonus = Math.min(size * size, 20_000);
  let callsLeft = size * (hashes.exact ? 3 : 1.5) + (sides.walk.afford(bonus) ? bonus : 0);
  const runs: [length: number, from: number, to: number][] = [];
  const isCommon = (from: number, to: number): boolean => {
    if (callsLeft-- < 0) throw GAVE_UP;
    return sides.equal(received[from] as number, expected[to] as number);
  };
  try {
    commonSubsequences(received.length, expected.length, isCommon, (...run) => runs.push(run));
  } catch (error) {
    if (error !== GAVE_UP) throw error;
    return false;
  }
  for (const [length, from, to] of runs) {
    for (let step = 0; step < length; step++)
      partners.join(received[from + step] as number, expected[to + step] as number, true);
  }
  return true;
}

/** The fewest joined items that must move for the rest to be in order: all but a longest rising run. */
function outOfOrder({ ofReceived }: Partners): number[] {
  const ends: number[] = [];
  const previous = new Int32Array(ofReceived.length).fill(-1);
  ofReceived.forEach((to, from) => {
    if (to < 0) return;
    let [low, high] = [0, ends.length];
    if (high > 0 && (ofReceived[ends[high - 1] as number] as number) < to) low = high;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ofReceived[ends[middle] as number] as number) < to) low = middle + 1;
      else high = middle;
    }
    previous[from] = ends[low - 1] ?? -1;
    ends[low] = from;
  });
  const inOrder = new Uint8Array(ofReceived.length);
  for (let from = ends.at(-1) ?? -1; from >= 0; from = previous[from] as number) inOrder[from] = 1;

  const moved: number[] = [];
  ofReceived.forEach((to, from) => {
    if (to >= 0 && !inOrder[from]) moved.push(from);
  });
  return moved;
}

/** Joins the lone items that lie between the same two ordered neighbours: those were edited. */
function joinWithinGaps(sides: Sides, partners: Partners, moved: readonly number[]): void {
  const isMoved = new Set(moved);
  let gap: number[] = [];
  let nextExpected = 0;
  for (let from = 0; from <= sides.received.length; from++) {
    const to = partners.ofReceived[from] ?? sides.expected.length;
    if (to < 0) gap.push(from);
    if (to < 0 || isMoved.has(from)) continue;
    if (gap.length > 0) {
      const opposite: number[] = [];
      for (let index = nextExpected; index < to; index++)
        if (partners.ofExpected[index] === -1) opposite.push(index);
      joinMostAlike(sides, partners, gap, opposite);
      gap = [];
    }
    nextExpected = to + 1;
  }
}

/** What one similarity score costs, in steps of the walk. */
const SCORE_COST = 8;

/** Gives each item of the shorter list a partner, keeping both orders, so that the pairs are as alike as can be. */
function joinMostAlike(sides: Sides, partners: Partners, received: number[], expected: number[]): void {
  const pairs = Math.min(received.length, expected.length);
  const spare = Math.abs(received.length - expected.length);
  const indexesAt = (place: number, skipped: number): [number, number] =>
    received.length > expected.length
      ? [received[place + skipped] as number, expected[place] as number]
      : [received[place] as number, expected[place + skipped] as number];

  if (spare === 0 || !sides.walk.afford(pairs * (spare + 1) * SCORE_COST)) {
    for (let place = 0; place < pairs; place++) partners.join(...indexesAt(place, 0));
    return;
  }

  // best[place][skipped]: the most that the first `place` pairs can score, passing over at most `skipped` items.
  const width = spare + 1;
  const best = new Float64Array((pairs + 1) * width);
  for (let place = 1; place <= pairs; place++) {
    for (let skipped = 0; skipped < width; skipped++) {
      const [from, to] = indexesAt(place - 1, skipped);
      const score = similarity(sides.walk, sides.received[from], sides.expected[to], sides.rules);
      const joined = (best[(place - 1) * width + skipped] as number) + score;
      best[place * width + skipped] = Math.max(
        joined,
        skipped > 0 ? (best[place * width + skipped - 1] as number) : 0,
      );
    }
  }
  for (let place = pairs, skipped = spare; place > 0;) {
    if (skipped > 0 && best[place * width + skipped] === best[place * width + skipped - 1]) skipped--;
    else partners.join(...indexesAt(--place, skipped));
  }
}
