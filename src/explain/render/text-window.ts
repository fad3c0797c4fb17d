import { formatCount } from '../../text/count.js';
import { widthOf } from '../../text/width.js';
import { commonPrefixLength, commonSuffixLength } from '../values/common-ends.js';
import { escapeText, type QuoteMark, quoteMarkFor, splitsPair } from '../values/quote.js';
import { type Line, styled } from './lines.js';

interface TextWindow {
  received: Line;
  expected: Line;
  /** The first index at which the texts differ. */
  index: number;
  /** The column of that index in both lines. */
  caret: number;
  /** Whether some of the received text was left out. */
  cut: boolean;
  /** Which lines end before their text has stopped differing. Absent if neither does. */
  hidesChange?: { received: boolean; expected: boolean };
}

/** With its label and indent, a window of this width fits 80 columns, so no wrap comes between it and its caret. */
const WIDTH = 62;
/** A text up to this wide is not cut, only to be repeated in full below. */
export const WIDEST_UNCUT = 80;
const LEAST_BEFORE = 24;

/** As many characters as fit `columns` once escaped, from the start or back from the end. */
function fitBetween(
  mark: QuoteMark,
  text: string,
  columns: number,
  from: 'start' | 'end',
  asciiOnly = false,
): { shown: string; whole: boolean } {
  const reach = Math.min(text.length, columns * 4 + 2);
  const edge = from === 'start' ? reach : text.length - reach;
  const safeEdge = splitsPair(text, edge) ? edge - 1 : edge;
  const characters = Array.from(from === 'start' ? text.slice(0, safeEdge) : text.slice(safeEdge));
  if (from === 'end') characters.reverse();

  const pieces: string[] = [];
  let used = 0;
  for (const character of characters) {
    const piece = escapeText(character, mark, asciiOnly);
    used += widthOf(piece);
    if (used > columns) break;
    pieces.push(piece);
  }
  const whole = pieces.length === characters.length && reach === text.length;
  return { shown: (from === 'end' ? pieces.reverse() : pieces).join(''), whole };
}

/** The two texts around their first difference. `asciiOnly` escapes the changed characters that could look alike. */
export function textWindow(received: string, expected: string, asciiOnly: boolean): TextWindow {
  const index = commonPrefixLength(received, expected);
  const suffix = commonSuffixLength(received, expected, index);
  // One mark for both, so that their characters stand above each other.
  const near = (text: string): string => text.slice(Math.max(0, index - WIDTH), index + WIDTH);
  const mark = quoteMarkFor(near(received) + near(expected));
  const fit = fitBetween.bind(undefined, mark);
  // A combining mark would otherwise attach to the character before, and leave the caret nothing to point at.
  const escapeAll =
    asciiOnly || [received, expected].some((text) => /^\p{M}/u.test(text.slice(index, index + 2)));

  const isUncut = [received, expected].every((text) => fit(text, WIDEST_UNCUT, 'start', escapeAll).whole);
  const width = isUncut ? WIDEST_UNCUT : WIDTH;
  const neededAfter = Math.max(
    ...[received, expected].map((text) => widthOf(fit(text.slice(index), width, 'start', escapeAll).shown)),
  );
  const whole = fit(received.slice(0, index), width - Math.min(neededAfter, LEAST_BEFORE), 'end');
  const before = whole.whole
    ? whole
    : fit(received.slice(0, index), Math.max(LEAST_BEFORE, width - neededAfter), 'end');
  const opening = `${before.whole ? '' : '…'}${mark}${before.shown}`;
  const room = width - widthOf(before.shown);

  const side = (
    text: string,
    name: 'received' | 'expected',
  ): { line: Line; whole: boolean; hides: boolean } => {
    const changed = fit(text.slice(index, text.length - suffix), room, 'start', escapeAll);
    const after = changed.whole
      ? fit(text.slice(text.length - suffix), room - widthOf(changed.shown), 'start')
      : { shown: '', whole: false };
    const closing = `${after.shown}${mark}${after.whole ? '' : '…'}`;
    return {
      line: [styled(name, opening), styled(`${name}-change`, changed.shown), styled(name, closing)],
      whole: before.whole && after.whole,
      hides: !changed.whole,
    };
  };
  const [got, wanted] = [side(received, 'received'), side(expected, 'expected')];
  return {
    received: got.line,
    expected: wanted.line,
    index,
    caret: widthOf(opening),
    cut: !got.whole,
    ...((got.hides || wanted.hides) && { hidesChange: { received: got.hides, expected: wanted.hides } }),
  };
}

export function isMultiLine(text: string): boolean {
  const first = text.indexOf('\n');
  return first >= 0 && first < text.length - 1;
}

/** `index 3`, or `line 2, column 5 (index 17)` in multi-line text. Lines and columns count from 1. */
export function positionIn(received: string, expected: string, index: number): string {
  const plain = `index ${formatCount(index)}`;
  if (!isMultiLine(received) && !isMultiLine(expected)) return plain;
  let [line, lineStart] = [1, 0];
  for (let end = received.indexOf('\n'); end >= 0 && end < index; end = received.indexOf('\n', end + 1)) {
    line++;
    lineStart = end + 1;
  }
  return `line ${formatCount(line)}, column ${formatCount(index - lineStart + 1)} (${plain})`;
}
