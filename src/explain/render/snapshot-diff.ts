import { countOf, formatCount } from '../../text/count.js';
import type { Edit } from '../compare/line-edits.js';
import type { Room } from '../inquiry.js';
import { printRow, type Row } from './line-diff.js';
import { charsOf, type Line, styled } from './lines.js';

/** Edits that touch each other. `line` is the index of the received line at which they start. */
export interface Hunk {
  line: number;
  edits: Edit[];
  /** The key that holds it, where the lines around it may not show that. */
  place?: string;
  /** It only repeats an edit that is shown. */
  isFolded: boolean;
}

interface Layout {
  context: number;
  columns: number;
  /** An entry that only one side has takes one row. */
  joinsEntries?: boolean;
}

/** The roomiest first. */
const LAYOUTS: readonly Layout[] = [
  { context: 5, columns: 1500 },
  { context: 5, columns: 400 },
  { context: 2, columns: 400 },
  { context: 2, columns: 400, joinsEntries: true },
  { context: 1, columns: 200, joinsEntries: true },
  { context: 0, columns: 120, joinsEntries: true },
];
const TIGHTEST = LAYOUTS.at(-1) as Layout;

export function endOf({ edits }: Hunk): number {
  const { line, received } = edits.at(-1) as Edit;
  return line + received.length;
}

const dim = (text: string): Line => [styled('dim', text)];

/** `most` is the number of lines that a hunk may take. */
function changedRows(
  { edits }: Hunk,
  gutter: number,
  { columns, joinsEntries }: Layout,
  most: number,
): Line[] {
  const sideOf = (side: 'expected' | 'received'): { row: Row; other?: Row }[] =>
    edits.flatMap((edit) => {
      const isPair = edit.expected.length === 1 && edit.received.length === 1;
      return ((joinsEntries && edit.entries) || edit)[side].map((row) => ({
        row,
        other: isPair ? edit[side === 'expected' ? 'received' : 'expected'][0] : undefined,
      }));
    });
  const unit = joinsEntries && edits.some(({ entries }) => entries) ? 'row' : 'line';
  const sides = [sideOf('expected'), sideOf('received')];
  return sides.flatMap((rows, index) => {
    const share = Math.max(2, Math.floor(most / 2), most - (sides[1 - index]?.length ?? 0));
    const shown = rows.length > share ? rows.slice(0, share - 1) : rows;
    const lines = shown.map(({ row, other }) => printRow(row, other, gutter, columns));
    const left = countOf(rows.length - shown.length, `more ${rows[0]?.row.side} ${unit}`);
    return shown === rows ? lines : [...lines, dim(`  … ${left}; raise maxLines to see them`)];
  });
}

/** Each hunk's rows, with the equal lines before it. */
function blocksOf(
  lines: readonly string[],
  hunks: readonly Hunk[],
  all: readonly Hunk[],
  layout: Layout,
  most: number,
): Line[][] {
  const { context } = layout;
  const gutter = String(
    Math.max(lines.length, all.at(-1)?.edits.at(-1)?.expected.at(-1)?.number ?? 0),
  ).length;

  const equalRows = (from: number, to: number): Line[] =>
    lines
      .slice(from, to)
      .map((text, index) => printRow({ side: 'both', number: from + index + 1, text }, undefined, gutter));
  let reached = 0;
  return hunks.map((hunk) => {
    // A hunk that is left out must not pass for equal lines.
    const [previous, next] = [all[all.indexOf(hunk) - 1], all[all.indexOf(hunk) + 1]];
    const from = Math.max(reached, hunk.line - context, previous ? endOf(previous) : 0);
    const to = Math.min(endOf(hunk) + context, next?.line ?? lines.length);
    const heading = hunk.place ? `  … in ${hunk.place}` : '  …';
    const gap = from > reached && (hunk.place || reached > 0) ? [dim(heading)] : [];
    reached = to;
    return [
      ...gap,
      ...equalRows(from, hunk.line),
      ...changedRows(hunk, gutter, layout, most),
      ...equalRows(endOf(hunk), to),
    ];
  });
}

/** The hunks that are not folded, with as much around them as there is room for. */
export function snapshotDiff(lines: readonly string[], all: readonly Hunk[], room: Room): Line[] {
  const hunks = all.filter(({ isFolded }) => !isFolded);
  const legend: Line = [styled('expected', '- snapshot'), '  ', styled('received', '+ received')];
  const fits = (rows: Line[]): boolean =>
    rows.length <= room.lines && charsOf(rows) + rows.length * 2 <= room.chars;
  const candidates = hunks.slice(0, room.lines);
  for (const layout of LAYOUTS) {
    const rows = [legend, ...blocksOf(lines, candidates, all, layout, room.lines * 2).flat()];
    if (fits(rows)) return rows;
  }

  const most = Math.min(room.lines - 3, room.chars / TIGHTEST.columns + 8) / Math.min(hunks.length, 3);
  const rows = [legend];
  for (const [index, block] of blocksOf(lines, candidates, all, TIGHTEST, Math.floor(most) - 1).entries()) {
    if (index > 0 && !fits([...rows, ...block, []])) {
      const from = formatCount((hunks[index] as Hunk).line + 1);
      return [...rows, dim(`  … more changes from line ${from} on; raise maxLines and maxChars to see them`)];
    }
    rows.push(...block);
  }
  return rows;
}
