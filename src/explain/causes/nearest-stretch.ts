export interface Stretch {
  start: number;
  end: number;
  /** How many characters must be added, removed or replaced to make it the needle. */
  distance: number;
}

/** The first stretch of `hay` that is fewest edits from `needle`. With `whole`, only all of `hay` is tried. */
export function nearestStretch(hay: string, needle: string, { whole = false } = {}): Stretch {
  // For each start of the needle: its distance from the best stretch that ends here, and where that begins.
  const distances = Int32Array.from({ length: needle.length + 1 }, (_, index) => index);
  const starts = new Int32Array(needle.length + 1);
  let best: Stretch = { start: 0, end: 0, distance: needle.length };
  for (let end = 1; end <= hay.length; end++) {
    let [diagonal, diagonalStart] = [distances[0] as number, starts[0] as number];
    if (whole) distances[0] = end;
    else starts[0] = end;
    for (let index = 1; index <= needle.length; index++) {
      const replaced = diagonal + Number(hay[end - 1] !== needle[index - 1]);
      const added = (distances[index - 1] as number) + 1;
      const removed = (distances[index] as number) + 1;
      const least = Math.min(replaced, added, removed);
      const start = least === replaced ? diagonalStart : starts[least === added ? index - 1 : index];
      diagonal = distances[index] as number;
      diagonalStart = starts[index] as number;
      distances[index] = least;
      starts[index] = start as number;
    }
    const distance = distances[needle.length] as number;
    if (whole || distance < best.distance) best = { start: starts[needle.length] as number, end, distance };
  }
  return best;
}
