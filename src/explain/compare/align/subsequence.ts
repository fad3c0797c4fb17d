import diffSequences from '@jest/diff-sequences';
import type { Partners, Sides } from './matching.js';

// Node hands an ES module this CommonJS package's function, while its types describe the module around it.
const commonSubsequences = diffSequences as unknown as typeof diffSequences.default;

const LONG_LIST = 1000;

/** A few repeats are allowed for, since hashes collide. */
function rarelyRepeat(hashes: Int32Array): boolean {
  const sorted = hashes.toSorted();
  let repeats = 0;
  for (let index = 1; index < sorted.length; index++) if (sorted[index] === sorted[index - 1]) repeats++;
  return repeats < sorted.length / 500;
}

const GAVE_UP = new Error('The alignment passed its cap.');

/** Joins a longest common subsequence of the lone items. False when that would cost too much. */
export function joinCommonSubsequence(sides: Sides, partners: Partners): boolean {
  let [received, expected] = [partners.lone('received'), partners.lone('expected')];
  const { hashes } = sides;
  if (hashes.exact) {
    // Items that do not repeat have one possible partner each, and `outOfOrder` finds their order for less.
    if (received.length > LONG_LIST && rarelyRepeat(hashes.received) && rarelyRepeat(hashes.expected))
      return true;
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
