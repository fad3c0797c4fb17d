// One text, shown around a place in it.
import { countOf } from '../../text/count.js';
import { widthOf } from '../../text/width.js';
import type { Room } from '../inquiry.js';
import { preview } from '../values/preview.js';
import { escapeText, quote, quoteMarkFor, reveal, splitsPair, truncate } from '../values/quote.js';
import { type Line, styled } from './lines.js';
import { isMultiLine, WIDEST_UNCUT } from './text-window.js';
import { label, LABEL_WIDTH, valueRows } from './value-rows.js';

export interface Mark {
  start: number;
  end: number;
  remark?: string;
}

const WINDOW = 64;
const BEFORE = 28;
const LONGEST_LINE = 200;
const NEIGHBOURS = 2;
const LONGEST_JSON = 100_000;

/** A row that holds the mark, and a row of carets under it. `lead` is `column` wide. */
function markedRows(
  text: string,
  mark: Mark,
  lead: Line[number],
  column: number,
  quoted: boolean,
): { rows: Line[]; isCut: boolean } {
  const safe = (index: number): number => (splitsPair(text, index) ? index - 1 : index);
  const window = text.length <= WIDEST_UNCUT ? WIDEST_UNCUT : WINDOW;
  const from = safe(Math.max(0, Math.min(mark.start - BEFORE, text.length - window)));
  const to = safe(Math.min(text.length, from + window));
  const end = Math.min(mark.end, to);
  const quoteMark = quoteMarkFor(text.slice(from, to));
  const show = (start: number, stop: number): string =>
    quoted ? escapeText(text.slice(start, stop), quoteMark) : reveal(text.slice(start, stop));
  const edge = quoted ? quoteMark : '';
  const before = `${from > 0 ? '…' : ''}${edge}${show(from, mark.start)}`;
  const inside = show(mark.start, end);
  const after = `${show(end, to)}${edge}${to < text.length ? '…' : ''}`;
  const pointer = `${'^'.repeat(Math.max(1, widthOf(inside)))}${mark.remark ? ` ${mark.remark}` : ''}`;
  return {
    rows: [
      [lead, styled('received', before), styled('received-change', inside), styled('received', after)],
      [' '.repeat(column + widthOf(before)), styled('cause', pointer)],
    ],
    isCut: from > 0 || to < text.length,
  };
}

function numberedRows(text: string, mark: Mark | undefined, room: Room, whole: boolean): Line[] {
  const lines = text.split('\n');
  const above = text.slice(0, mark?.start ?? 0).split('\n');
  const focus = above.length - 1;
  const shownOf = (index: number): string =>
    truncate(reveal((lines[index] ?? '').slice(0, LONGEST_LINE + 1)), LONGEST_LINE);

  let [from, to] = [focus, focus + 1];
  let chars = room.chars - 2 * LONGEST_LINE;
  const most = mark && !whole ? 2 * NEIGHBOURS + 1 : room.lines - 4;
  while (to - from < Math.min(most, lines.length) && chars > 0) {
    const upwards = from > 0 && (to === lines.length || focus - from < to - focus);
    chars -= shownOf(upwards ? --from : to++).length + 12;
  }

  const gutter = String(to).length;
  const rows = lines.slice(from, to).flatMap((line, place): Line[] => {
    const index = from + place;
    const lead = `${String(index + 1).padStart(gutter)} | `;
    if (!mark || index !== focus)
      return [[styled('dim', line ? lead : lead.trimEnd()), styled('received', shownOf(index))]];
    const start = (above.at(-1) as string).length;
    const inLine = { ...mark, start, end: Math.min(line.length, start + mark.end - mark.start) };
    return markedRows(line, inLine, styled('dim', lead), lead.length, false).rows;
  });
  const omitted = (count: number): Line[] =>
    count > 0 ? [[styled('dim', `… ${countOf(count, 'more line')}`)]] : [];
  return [...omitted(from), ...rows, ...omitted(lines.length - to)];
}

/** Indented JSON, such as a validator's message, has too many lines to be shown as it is. */
function jsonRows(text: string, room: Room): Line[] | undefined {
  if (!/^[[{]\n/.test(text) || text.length > LONGEST_JSON || text.split('\n').length <= room.lines - 4)
    return undefined;
  try {
    const value: unknown = JSON.parse(text);
    // Parsing may round a number, or drop a repeated key.
    if (JSON.stringify(value, null, 2) !== text.trimEnd()) return undefined;
    const printed = preview(value, Math.min(room.chars / 2, room.lines * 40));
    return valueRows('as JSON', [styled('received', printed)]);
  } catch {
    return undefined;
  }
}

/** The text around the mark, or from its start. `whole` asks for as much of the rest as there is room for. */
export function textRowsAround(
  text: string,
  mark: Mark | undefined,
  room: Room,
  { whole = false } = {},
): Line[] {
  if (isMultiLine(text)) return (!mark && jsonRows(text, room)) || numberedRows(text, mark, room, whole);
  const inFull = styled('received', quote(text, Math.max(WINDOW, room.chars - 800)));
  if (!mark) return [[label('received'), inFull]];
  const { rows, isCut } = markedRows(text, mark, label('received'), LABEL_WIDTH, true);
  return isCut && (whole || text.length <= LONGEST_LINE) ? [...rows, [label('in full'), inFull]] : rows;
}
