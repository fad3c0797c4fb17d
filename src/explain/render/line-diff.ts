import { DIFF_DELETE, DIFF_EQUAL, diffLinesRaw, diffStringsRaw } from 'jest-diff';
import { countOf } from '../../text/count.js';
import type { Room } from '../inquiry.js';
import { commonPrefixLength } from '../values/common-ends.js';
import { reveal, splitsPair, truncate } from '../values/quote.js';
import { indentedCharsOf, type Line, styled } from './lines.js';

export interface Row {
  side: 'expected' | 'received' | 'both';
  /** Counted from 1, in the received text unless the line is only in the expected one. */
  number: number;
  text: string;
}

/** Equal lines, or lines that were removed together with those that took their place. */
type Stretch = { equal: Row[] } | { expected: Row[]; received: Row[] };

/** A changed line, which is printed once it is known how wide all of them may be. */
interface Changed {
  row: Row;
  other: Row | undefined;
  leastColumns: number;
}

type Plan = (Line | Changed)[];

export const LEGEND: Line = [styled('expected', '- expected'), '  ', styled('received', '+ received')];

const LEAST_CONTEXT = 1;
/** As many as Vitest shows. A diff gets as many of them as leave it no more than `SHORT_DIFF` lines. */
const MOST_CONTEXT = 5;
const SHORT_DIFF = 20;
/** More spaces at a line's end are counted, and not spelt out. */
const MOST_SPACES = 8;
const COLUMNS = 64;
/** Where few lines have changed, each may run on this far. */
const WIDE_COLUMNS = 200;
const FEW_LINES = 6;
/** How far changed lines run on where the budget allows it, widest first. */
const ROOMY_COLUMNS = [600, 300, 200, 150, 120, 90];
/** jest-diff's time grows with the square of the number of changed lines, so it gets this many at a time. */
const WINDOW = 300;

/** Yields the stretches lazily: however long the texts are, only what is shown is diffed. */
function* stretchesOf(received: string[], expected: string[]): Generator<Stretch> {
  let [from, to] = [0, 0];
  const take = (side: Row['side']): Row => {
    const row =
      side === 'expected'
        ? { side, number: to + 1, text: expected[to] ?? '' }
        : { side, number: from + 1, text: received[from] ?? '' };
    if (side !== 'expected') from++;
    if (side !== 'received') to++;
    return row;
  };
  while (from < received.length || to < expected.length) {
    const equal: Row[] = [];
    while (from < received.length && received[from] === expected[to]) equal.push(take('both'));
    if (equal.length > 0) yield { equal };

    // jest-diff takes a list of one empty line for no lines at all, so each line gets a prefix.
    const ahead = (lines: string[], start: number): string[] =>
      lines.slice(start, start + WINDOW).map((line) => `>${line}`);
    const change: Stretch = { expected: [], received: [] };
    for (const { 0: operation } of diffLinesRaw(ahead(expected, to), ahead(received, from))) {
      if (operation === DIFF_EQUAL) break;
      const side = operation === DIFF_DELETE ? 'expected' : 'received';
      change[side].push(take(side));
    }
    if (change.expected.length + change.received.length > 0) yield change;
  }
}

function visible(text: string, atLineEnd: boolean): string {
  const shown = reveal(text);
  const bare = atLineEnd ? shown.trimEnd() : shown;
  const spaces = shown.length - bare.length;
  return bare + (spaces > MOST_SPACES ? `\\x20 × ${spaces}` : '\\x20'.repeat(spaces));
}

/** `other` is the line that this one replaces. The two are cut at the same place, and their changes marked. */
export function printRow(row: Row, other: Row | undefined, gutter: number, columns = COLUMNS): Line {
  const number = String(row.number).padStart(gutter);
  if (row.side === 'both')
    return [
      styled('dim', `  ${number} | ${truncate(reveal(row.text.slice(0, COLUMNS + 1)), COLUMNS)}`.trimEnd()),
    ];

  const { side } = row;
  const first = other ? commonPrefixLength(row.text, other.text) : 0;
  const rough =
    first > COLUMNS - 16 && Math.max(row.text.length, other?.text.length ?? 0) > columns ? first - 24 : 0;
  const start = splitsPair(row.text, rough) ? rough - 1 : rough;
  const part = (text: string): string =>
    `${start > 0 ? '…' : ''}${visible(truncate(text.slice(start), columns), true)}`;
  const lead = styled(side, `${side === 'expected' ? '-' : '+'} ${number} |${row.text ? ' ' : ''}`);
  if (!other) return [lead, styled(side, part(row.text))];

  const [wanted, got] = side === 'expected' ? [row, other] : [other, row];
  const pieces = diffStringsRaw(part(wanted.text), part(got.text), true)
    .filter(
      ({ 0: operation }) => operation === DIFF_EQUAL || (operation === DIFF_DELETE) === (side === 'expected'),
    )
    .map(({ 0: operation, 1: text }) => styled(operation === DIFF_EQUAL ? side : `${side}-change`, text));
  return [lead, ...pieces];
}

function planChange({ expected, received }: { expected: Row[]; received: Row[] }, room: number): Plan {
  const paired = expected.length === received.length;
  const leastColumns = expected.length + received.length <= FEW_LINES ? WIDE_COLUMNS : COLUMNS;
  const planSide = (rows: Row[], others: Row[]): Plan => {
    const share = Math.max(Math.floor(room / 2), room - others.length, 2);
    const shown = rows.length > share ? rows.slice(0, share - 1) : rows;
    const lines = shown.map((row, index) => ({
      row,
      other: paired ? others[index] : undefined,
      leastColumns,
    }));
    if (shown.length === rows.length) return lines;
    const left = `${rows.length === WINDOW ? 'at least ' : ''}${countOf(rows.length - shown.length, `more ${rows[0]?.side} line`)}`;
    return [...lines, [styled('dim', `  … ${left}; raise maxLines to see them`)]];
  };
  return [...planSide(expected, received), ...planSide(received, expected)];
}

/** The changed lines with their neighbours, in about as many lines as there is room for. Equal stretches are folded. */
export function lineDiff(received: string, expected: string, room: Room, ignoreLineEndings: boolean): Line[] {
  const split = (text: string): string[] => text.split(ignoreLineEndings ? /\r\n?|\n/ : '\n');
  const [got, wanted] = [split(received), split(expected)];
  const gutter = String(Math.max(got.length, wanted.length)).length;
  const most = Math.min(room.lines - 3, SHORT_DIFF, room.chars / (COLUMNS + 12));
  // A plan that is short enough to be widened has read every stretch.
  const read: Stretch[] = [];
  const frame = { room: room.lines, gutter, lastLine: got.length };
  let plan = planDiff(keptIn(read, stretchesOf(got, wanted)), frame, LEAST_CONTEXT);
  for (let context = LEAST_CONTEXT + 1; context <= MOST_CONTEXT && plan.length < most; context++) {
    const wider = planDiff(read, frame, context);
    if (wider.length > most) break;
    plan = wider;
  }
  const print = (columns: number, marked: boolean): Line[] =>
    plan.map((line) =>
      Array.isArray(line)
        ? line
        : printRow(line.row, marked ? line.other : undefined, gutter, Math.max(columns, line.leastColumns)),
    );
  // Marking the changes is the slow part, and so the trials go without it.
  const columns = ROOMY_COLUMNS.find((trial) => indentedCharsOf(print(trial, false)) <= room.chars);
  return print(columns ?? COLUMNS, true);
}

function* keptIn(kept: Stretch[], stretches: Iterable<Stretch>): Generator<Stretch> {
  for (const stretch of stretches) {
    kept.push(stretch);
    yield stretch;
  }
}

function planDiff(
  stretches: Iterable<Stretch>,
  { room, gutter, lastLine }: Record<'room' | 'gutter' | 'lastLine', number>,
  context: number,
): Plan {
  const lines: Plan = [LEGEND];

  for (const stretch of stretches) {
    if (!('equal' in stretch)) {
      if (room - lines.length < 2 && lines.length > 4) {
        const { number } = (stretch.received[0] ?? stretch.expected[0]) as Row;
        return [
          ...lines,
          [styled('dim', `  … more changes from line ${number} on; raise maxLines to see them`)],
        ];
      }
      lines.push(...planChange(stretch, room - lines.length - 1));
      continue;
    }
    const { equal } = stretch;
    const head = lines.length > 1 ? context : 0;
    const tail = equal.at(-1)?.number === lastLine && lines.length > 1 ? 0 : context;
    const folded = equal.length - head - tail;
    const print = (rows: Row[]): Line[] => rows.map((row) => printRow(row, undefined, gutter));
    if (folded <= 1) lines.push(...print(equal));
    else
      lines.push(
        ...print(equal.slice(0, head)),
        [styled('dim', `  … ${countOf(folded, 'equal line')}`)],
        ...print(equal.slice(head + folded)),
      );
  }
  return lines;
}
