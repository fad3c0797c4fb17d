import { isObject } from '../../values/kinds.js';
import type { Partners, Sides } from './matching.js';

const MOST_CHECKED = 20;

/** The fewest joined items that must move for the rest to be in order: all but a longest rising run. */
export function outOfOrder({ ofReceived }: Partners): number[] {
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

/**
 * For lists that have gained or lost items. A scalar that is there several times, such as a separator, is then
 * no more one that moved than one that was added, and is parted from its partner again.
 */
export function certainMoves({ received, expected }: Sides, partners: Partners): number[] {
  const moved = outOfOrder(partners);
  if (moved.length > MOST_CHECKED) return moved;
  const repeats = (item: unknown): boolean =>
    !isObject(item) && [received, expected].some((list) => list.indexOf(item) !== list.lastIndexOf(item));
  const doubtful = moved.filter((from) => repeats(received[from]));
  for (const from of doubtful) partners.part(from);
  return moved.filter((from) => !doubtful.includes(from));
}
