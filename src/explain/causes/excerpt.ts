import type { Cause } from '../types.js';
import { nearestStretch } from './nearest-stretch.js';
import { readAlikeCauses } from './text.js';

export interface Excerpt {
  start: number;
  end: number;
  /** What alone keeps the excerpt from being the wanted text, if that is known. */
  causes: Cause[];
}

/** Lower case, as long as every index stays where it was. */
function foldCase(text: string): string {
  const folded = text.toLowerCase();
  return folded.length === text.length ? folded : text;
}

/** The greatest length up to `most` for which `holds`, given that it holds for all smaller ones. */
function longest(most: number, holds: (length: number) => boolean): number {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (holds(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Longer anchors would make each search slow without placing it any better. */
const LONGEST_ANCHOR = 200;

/** The most pairs of characters that are compared to check an excerpt. */
const MOST_STEPS = 2_000_000;

/** The part of `text` most like `wanted`. Undefined when no part is near, or when it is in doubt which is. */
export function closestExcerpt(text: string, wanted: string): Excerpt | undefined {
  const anchored = anchoredExcerpt(text, wanted);
  if (!anchored || anchored.causes.length > 0 || text.length * wanted.length > MOST_STEPS) return anchored;
  const [hay, needle] = [foldCase(text), foldCase(wanted)];
  const { start, end, distance } = nearestStretch(hay, needle);
  const own = nearestStretch(hay.slice(anchored.start, anchored.end), needle, { whole: true }).distance;
  const overlaps = start < anchored.end && anchored.start < end;
  // The anchors give the more natural ends, which is worth one edit.
  if (own <= distance + Number(overlaps)) return anchored;
  if (distance <= needle.length / 4)
    return { start, end, causes: readAlikeCauses(text.slice(start, end), wanted) };
  return overlaps ? anchored : undefined;
}

/** Found by how `wanted` starts and ends. */
function anchoredExcerpt(text: string, wanted: string): Excerpt | undefined {
  const [hay, needle] = [foldCase(text), foldCase(wanted)];
  const most = Math.min(needle.length, LONGEST_ANCHOR);
  const headIn = (part: string): number => longest(most, (length) => part.includes(needle.slice(0, length)));
  const tailIn = (part: string): number => longest(most, (length) => part.includes(needle.slice(-length)));
  const reach = Math.ceil(needle.length * 1.5) + 10;

  let [head, tail] = [headIn(hay), tailIn(hay)];
  let start: number;
  let end: number;
  if (head >= tail) {
    start = hay.indexOf(needle.slice(0, head));
    const after = hay.slice(start + head, start + reach);
    tail = Math.min(tailIn(after), needle.length - head);
    const ending = needle.slice(needle.length - tail);
    end =
      tail > 0
        ? start + head + nearestIndex(after, ending, needle.length - head - tail) + tail
        : start + needle.length;
  } else {
    end = hay.indexOf(needle.slice(-tail)) + tail;
    const from = Math.max(0, end - reach);
    const before = hay.slice(from, end - tail);
    head = Math.min(headIn(before), needle.length - tail);
    start =
      head > 0
        ? from + nearestIndex(before, needle.slice(0, head), end - needle.length - from)
        : end - needle.length;
  }
  [start, end] = [Math.max(0, start), Math.min(text.length, end)];

  const excerpt = text.slice(start, end);
  if (excerpt === wanted || excerpt === '') return undefined;
  const causes = readAlikeCauses(excerpt, wanted);
  const near = head + tail >= Math.max(4, most / 2);
  return near || causes.length > 0 ? { start, end, causes } : undefined;
}

/** The place of `part`, which `text` holds, nearest to `index`. */
function nearestIndex(text: string, part: string, index: number): number {
  const [before, after] = [text.lastIndexOf(part, index), text.indexOf(part, index)];
  if (before < 0 || after < 0) return Math.max(before, after);
  return index - before < after - index ? before : after;
}
