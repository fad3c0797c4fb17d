import { shorten } from '../../../../explain/render/entry.js';
import { type Line, styled } from '../../../../explain/render/lines.js';
import type { Local } from '../../../../explain/render/locals.js';
import { wrap } from '../../../../explain/render/value-rows.js';
import { elementInWrapper, isObject, isPlain } from '../../../../explain/values/kinds.js';
import { reveal } from '../../../../explain/values/quote.js';
import { concealInSource, MASK } from '../../../../explain/values/secrets.js';
import { wholeOrBrief } from '../../../../explain/values/whole-or-brief.js';
import { tagOf } from '../../../../text/tag.js';
import type { PrintedOperand } from '../../../explanation-record.js';
import type { Row } from './choose.js';
import type { Operand } from './operand.js';
import { printOperand } from './print-operand.js';

export interface PrintedRows {
  lines: Line[];
  printed: PrintedOperand[];
  /** The operands whose values stand in `lines`. */
  shown: Local[];
}

const MOST_ROWS = 8;
const LONGEST_ALIGNED = 24;
const COLUMNS = 88;

/** A piece of the test's source, safe to print. */
export const printSource = (text: string): string => shorten(reveal(concealInSource(text)), 120);

/** An instance that was called or passed on. Unlike one that a field was read from, it is seldom worth a screen. */
function isAgent({ value, part, all }: Operand): boolean {
  const isRead = all.some((each) => each.part.kind === 'member' && each.object?.part === part);
  return (
    isObject(value) && tagOf(value) === 'Object' && !isPlain(value) && !isRead && !elementInWrapper(value)
  );
}

function printRow(row: Row, width: number): PrintedOperand {
  if ('operand' in row) {
    const print = (room: number): string => printOperand(row.operand, room);
    const value =
      row.value ?? (row.isEarlier || isAgent(row.operand) ? wholeOrBrief(print, width) : print(width));
    return { expression: row.operand.text(), value };
  }
  if ('origin' in row)
    return { expression: printSource(row.origin.target), value: printSource(row.origin.text) };
  return {
    expression: `${row.place.sets ? 'Set' : 'Mentioned'} at line ${row.place.line}`,
    value: printSource(row.place.text),
  };
}

/** False for `token = <masked>` and `ref(1) = Ref(1)`. */
function saysSomething({ expression, value }: PrintedOperand): boolean {
  const gist = (text: string): string =>
    text.replace(/^new |['"`]| /g, '').replace(/^./, (first) => first.toLowerCase());
  const isEcho = expression.endsWith(')') && gist(expression) === gist(value);
  return !isEcho && value !== MASK && value !== '<unreadable>';
}

/** The rows, aligned, and the sentences under them. */
export function printRows(rows: readonly Row[], sentences: readonly string[], maxChars: number): PrintedRows {
  const first = rows.slice(0, MOST_ROWS);
  const width = Math.max(60, Math.min(maxChars / 10, maxChars / 4 / first.length));
  const kept = first
    .map((row) => ({ row, ...printRow(row, width) }))
    .filter((each) => !('operand' in each.row) || saysSomething(each));
  const values = kept.filter(({ row }) => !('place' in row));
  const column = Math.max(
    0,
    ...values.map(({ expression }) => expression.length).filter((length) => length <= LONGEST_ALIGNED),
  );
  const lines = kept.flatMap(({ row, expression, value }, index): Line[] => {
    if ('place' in row) return [[styled('dim', `${expression}: `), value]];
    const above = kept[index - 1];
    const isDeclaredAbove = above?.expression === expression && 'origin' in above.row;
    const label = (isDeclaredAbove ? '' : expression).padEnd(Math.max(column, expression.length));
    const hang = label.length <= LONGEST_ALIGNED ? label.length + 5 : 4;
    const texts =
      label.length + value.length <= COLUMNS ? [value] : wrap(value).map((text) => text.trimEnd());
    // A small object can be checked against the test at a glance. In a large one, a change by the code would go unseen.
    // Vue renders again between an assertion and its record.
    const mayHaveChanged =
      'operand' in row &&
      ((row.isEarlier && isObject(row.operand.value) && texts.length > 1) ||
        elementInWrapper(row.operand.value));
    return texts.map((text, line) => [
      ...(line === 0 ? [styled('path', label), ` = ${text}`] : [' '.repeat(hang) + text]),
      ...(mayHaveChanged && line === texts.length - 1 ? [styled('dim', '  (as it is now)')] : []),
    ]);
  });
  return {
    lines: [...lines, ...sentences.map((sentence): Line => [styled('cause', sentence)])],
    printed: values.map(({ expression, value }) => ({ expression, value })),
    shown: kept.flatMap(({ row, expression }) =>
      'operand' in row ? [{ name: expression, value: row.operand.value }] : [],
    ),
  };
}
