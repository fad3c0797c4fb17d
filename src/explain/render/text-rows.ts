import { formatCount } from '../../text/count.js';
import type { Room } from '../inquiry.js';
import { commonPrefixLength } from '../values/common-ends.js';
import { quote } from '../values/quote.js';
import type { Entry } from './entry.js';
import { lineDiff } from './line-diff.js';
import { type Line, styled } from './lines.js';
import { textRowsAround } from './passage.js';
import { isMultiLine, textWindow } from './text-window.js';
import { label, labelled } from './value-rows.js';

const LONGEST_IN_FULL = 300;
const MOST_LATER_EDITS = 3;
/** Texts that agree for this long are in step again. */
const ANCHOR = 12;
const REACH = 400;

/** What the window on two texts leaves out. `room` is what a line diff may take. */
export function textRows({ finding, difference: { causes }, sides }: Entry, room: Room): Line[] {
  const { received, expected } = finding.texts ?? finding;
  if (typeof received !== 'string' || typeof expected !== 'string' || received === expected) return [];
  const sought = causes[0]?.id === 'not-found';
  if (sought && sides.cut && (isMultiLine(received) || received.length > LONGEST_IN_FULL))
    return wholeTextRows(received, room);
  if (sought || (!isMultiLine(received) && !isMultiLine(expected))) {
    const unexplained = causes.every(({ summary }) => summary.endsWith('among other differences'));
    if (!sought && !unexplained && !(sides.hidesChange && causes[0]?.id === 'prefix')) return [];
    if (!sought && Math.max(received.length, expected.length) > LONGEST_IN_FULL)
      return sides.hidesChange ? laterEdits(received, expected) : [];
    const inFull = (side: 'expected' | 'received', text: string): Line[] =>
      text.length <= LONGEST_IN_FULL ? [[styled(side, quote(text))]] : [];
    if (sides.hidesChange?.expected)
      return [
        ...labelled(
          'in full',
          inFull('expected', expected).map((row) => [styled('dim', 'expected '), ...row]),
        ),
        ...inFull('received', received).map((row): Line => [label(''), styled('dim', 'received '), ...row]),
      ];
    return sides.cut ? labelled('in full', inFull('received', received)) : [];
  }
  const endingsDiffer = causes.some(({ id }) => id === 'line-endings');
  const bare = (text: string): string =>
    (endingsDiffer ? text.replace(/\r\n?/g, '\n') : text).replace(/\n$/, '');
  // The window above shows it all when only the line ends differ, and JSON is better compared parsed.
  if (bare(received) === bare(expected) || causes.some(({ id }) => id === 'json-formatting')) return [];
  return lineDiff(received, expected, room, endingsDiffer);
}

/** Any part of a text that was searched in vain may be the one that went wrong. */
function wholeTextRows(text: string, room: Room): Line[] {
  if (isMultiLine(text)) return textRowsAround(text, undefined, room);
  return labelled('in full', [[styled('received', quote(text, Math.max(LONGEST_IN_FULL, room.chars / 2)))]]);
}

/** Where two texts that differ from their start agree again. */
function backInStep(received: string, expected: string): [number, number] | undefined {
  const near = received.slice(0, REACH + ANCHOR);
  let best: [number, number] | undefined;
  for (let to = 0; to < REACH && to + ANCHOR <= expected.length; to++) {
    const from = near.indexOf(expected.slice(to, to + ANCHOR));
    if (from >= 0 && (!best || from + to < best[0] + best[1])) best = [from, to];
  }
  return best;
}

/** A window on each of the next differences in two long lines. */
function laterEdits(received: string, expected: string): Line[] {
  const rows: Line[] = [];
  let from = commonPrefixLength(received, expected);
  let to = from;
  for (let shown = 0; ; shown++) {
    const step = backInStep(received.slice(from), expected.slice(to));
    if (!step) break;
    const [got, wanted] = [received.slice(from + step[0]), expected.slice(to + step[1])];
    if (got === wanted) return rows;
    if (shown === MOST_LATER_EDITS) break;
    const agreeing = commonPrefixLength(got, wanted);
    [from, to] = [from + step[0] + agreeing, to + step[1] + agreeing];
    const window = textWindow(received, received.slice(0, from) + expected.slice(to), false);
    rows.push(
      [styled('dim', `And at index ${formatCount(from)}:`)],
      [label('expected'), ...window.expected],
      [label('received'), ...window.received],
    );
    if (!window.hidesChange) return rows;
  }
  const lengths = `${formatCount(received.length)} long, expected ${formatCount(expected.length)}`;
  return [...rows, [styled('dim', `More differs further on. The text is ${lengths}.`)]];
}
