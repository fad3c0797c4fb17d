import type { Partners } from './matching.js';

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
