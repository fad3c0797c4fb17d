import type { Partners, Sides } from './matching.js';
import { similarity } from '../similarity.js';

/** Joins the lone items that lie between the same two ordered neighbours: those were edited. */
export function joinWithinGaps(sides: Sides, partners: Partners, moved: readonly number[]): void {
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
