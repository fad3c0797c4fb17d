// What became of each changed line of a text, in words that two like changes share.
import { DIFF_DELETE, DIFF_EQUAL, diffLinesRaw } from 'jest-diff';
import type { Row } from '../render/line-diff.js';
import { quote } from '../values/quote.js';

/** A line with the one that took its place, or some lines that only one side has. */
export interface Edit {
  /** The index of the received line at which it stands. */
  line: number;
  expected: Row[];
  received: Row[];
  /** Completes a sentence: `has "s" where "(s)" is expected`. It is never cut, and so can serve as a key. */
  says: string;
  /** For an edit of whole entries of a printed value: the same lines, joined into one row for each entry. */
  entries?: Record<'expected' | 'received', Row[]>;
}

/** A stretch that is not kept: `from` counts in the received list, and `to` in the expected one. */
export interface Gap {
  from: number;
  fromEnd: number;
  to: number;
  toEnd: number;
}

const MOST_WORDS = 400;
const MOST_CHARACTERS = 4000;
const LONGEST_SWAP = 30;

const wordsOf = (line: string): string[] => line.match(/[\p{L}\p{N}_]+| +|[^]/gu) ?? [];

function replacement(got: string, wanted: string): string {
  if (!got || !wanted) return got ? `has an extra ${quote(got)}` : `lacks ${quote(wanted)}`;
  return `has ${quote(got)} where ${quote(wanted)} is expected`;
}

/** The replacement that every gap between two lists of words is, if they are all the same one. */
function repeatedSwap(
  got: readonly string[],
  wanted: readonly string[],
): { extra: string; lacking: string; gaps: Gap[] } | undefined {
  const gaps = gapsBetween(got, wanted);
  const extras = new Set(gaps.map(({ from, fromEnd }) => got.slice(from, fromEnd).join('')));
  const lacks = new Set(gaps.map(({ to, toEnd }) => wanted.slice(to, toEnd).join('')));
  return extras.size === 1 && lacks.size === 1
    ? { extra: [...extras].join(), lacking: [...lacks].join(), gaps }
    : undefined;
}

/** The one small edit that accounts for every difference between two texts, and how often it is made. */
export function soleEditOf(
  received: string,
  expected: string,
): { says: string; count: number; isOfWords: boolean } | undefined {
  if (received.length + expected.length > MOST_CHARACTERS) return undefined;
  const got = wordsOf(received);
  const swap = repeatedSwap(got, wordsOf(expected));
  if (!swap) return undefined;
  const { extra, lacking, gaps } = swap;
  const size = Math.max(extra.length, lacking.length);
  const kept = received.length - extra.length * gaps.length;
  if (size > LONGEST_SWAP || kept < size * gaps.length) return undefined;
  // A lone mark is easier to place beside the mark that it always follows: "<" for "</".
  const [before = '', ...others] = new Set(gaps.map(({ from }) => got[from - 1] ?? ''));
  const lead =
    (!extra || !lacking) && gaps.length > 1 && others.length === 0 && before.length === 1 ? before : '';
  return {
    says: replacement(lead + extra, lead + lacking),
    count: gaps.length,
    isOfWords: /[\p{L}\p{N}]/u.test(extra + lacking),
  };
}

function editOfLine(received: string, expected: string): string {
  const [got, wanted] = [wordsOf(received), wordsOf(expected)];
  // One word may have been replaced several times in the line.
  const swap = got.length + wanted.length <= MOST_WORDS ? repeatedSwap(got, wanted) : undefined;
  if (swap) return replacement(swap.extra, swap.lacking);
  const most = Math.min(got.length, wanted.length);
  let [start, end] = [0, 0];
  while (start < most && got[start] === wanted[start]) start++;
  while (start + end < most && got.at(-1 - end) === wanted.at(-1 - end)) end++;
  const middle = (words: string[]): string => words.slice(start, words.length - end).join('');
  return replacement(middle(got), middle(wanted));
}

function editOf(line: number, expected: Row[], received: Row[]): Edit {
  const [got = '', wanted = ''] = [received, expected].map((rows) =>
    rows.map(({ text }) => text.trim()).join('\n'),
  );
  const isPair = expected.length === 1 && received.length === 1;
  const lines = (rows: Row[], text: string): string => `${rows.length > 1 ? 'lines' : 'line'} ${quote(text)}`;
  const says = isPair
    ? editOfLine(received[0]?.text ?? '', expected[0]?.text ?? '')
    : expected.length === 0
      ? `has the extra ${lines(received, got)}`
      : received.length === 0
        ? `lacks the ${lines(expected, wanted)}`
        : replacement(got, wanted);
  return { line, expected, received, says };
}

/** Splits one stretch of changed lines into edits. Where its sides differ in length, lines pair up by their keys. */
function editsIn(line: number, expected: Row[], received: Row[]): Edit[] {
  if (expected.length === received.length)
    return expected.map((row, index) => editOf(line + index, [row], [received[index] as Row]));
  const keyOf = ({ text }: Row): string | undefined => /^ *"[^"]*": /.exec(text)?.[0];
  const keys = received.map(keyOf);
  const edits: Edit[] = [];
  let [from, to] = [0, 0];
  const takeUpTo = (fromEnd: number, toEnd: number): void => {
    if (fromEnd > from || toEnd > to)
      edits.push(editOf(line + from, expected.slice(to, toEnd), received.slice(from, fromEnd)));
    [from, to] = [fromEnd, toEnd];
  };
  expected.forEach((row, index) => {
    const key = keyOf(row);
    const partner = key ? keys.indexOf(key, from) : -1;
    if (partner < 0) return;
    takeUpTo(partner, index);
    takeUpTo(partner + 1, index + 1);
  });
  takeUpTo(received.length, expected.length);
  return edits;
}

const rowOf = (side: Row['side'], lines: readonly string[], index: number): Row => ({
  side,
  number: index + 1,
  text: lines[index] as string,
});

/** For two texts whose lines are known to stand in the same places. */
export function editsInPlace(received: readonly string[], expected: readonly string[]): Edit[] {
  return received.flatMap((text, index) =>
    text === expected[index]
      ? []
      : [editOf(index, [rowOf('expected', expected, index)], [rowOf('received', received, index)])],
  );
}

/** Where two lists of lines, or of words, differ. */
export function gapsBetween(received: readonly string[], expected: readonly string[]): Gap[] {
  // The diff's time grows with the square of the changes, so it is spared the lines that only one side has.
  const sharedOf = (lines: readonly string[], others: Set<string>): number[] =>
    [...lines.keys()].filter((index) => others.has(lines[index] as string));
  const [got, wanted] = [sharedOf(received, new Set(expected)), sharedOf(expected, new Set(received))];
  // jest-diff takes a list of one empty line for no lines at all, so each line gets a prefix.
  const diffs = diffLinesRaw(
    wanted.map((index) => `>${expected[index]}`),
    got.map((index) => `>${received[index]}`),
  );
  const kept: [number, number][] = [];
  let [from, to] = [0, 0];
  for (const { 0: operation } of diffs) {
    if (operation === DIFF_EQUAL) kept.push([got[from++] as number, wanted[to++] as number]);
    else if (operation === DIFF_DELETE) to++;
    else from++;
  }
  return [...kept, [received.length, expected.length] as const].flatMap(([fromEnd, toEnd], index) => {
    const [lastGot = -1, lastWanted = -1] = kept[index - 1] ?? [];
    const gap = { from: lastGot + 1, fromEnd, to: lastWanted + 1, toEnd };
    return gap.from < fromEnd || gap.to < toEnd ? [gap] : [];
  });
}

function rowsIn(
  received: readonly string[],
  expected: readonly string[],
  gap: Gap,
): [expected: Row[], received: Row[]] {
  const rows = (side: Row['side'], lines: readonly string[], start: number, end: number): Row[] =>
    Array.from({ length: end - start }, (_, index) => rowOf(side, lines, start + index));
  return [rows('expected', expected, gap.to, gap.toEnd), rows('received', received, gap.from, gap.fromEnd)];
}

/** A gap as one edit. */
export function editOfGap(received: readonly string[], expected: readonly string[], gap: Gap): Edit {
  return editOf(gap.from, ...rowsIn(received, expected, gap));
}

/** `within` is the stretch to compare. */
export function editsBetween(
  received: readonly string[],
  expected: readonly string[],
  within: Gap = { from: 0, fromEnd: received.length, to: 0, toEnd: expected.length },
): Edit[] {
  const { from, to } = within;
  return gapsBetween(received.slice(from, within.fromEnd), expected.slice(to, within.toEnd))
    .map((gap) => ({
      from: from + gap.from,
      fromEnd: from + gap.fromEnd,
      to: to + gap.to,
      toEnd: to + gap.toEnd,
    }))
    .flatMap((gap) => editsIn(gap.from, ...rowsIn(received, expected, gap)));
}
