import { type Line, styled } from './lines.js';

export const LABEL_WIDTH = 'expected  '.length;
export const VALUE_COLUMNS = 66;

const TOKEN = /"(?:[^"\\]|\\.)*"|(?<!\w)'(?:[^'\\]|\\.)*'|`(?:[^`\\]|\\.)*`|, |[[\]{}()]/g;

export function label(text: string): Line[number] {
  return styled('dim', text.padEnd(LABEL_WIDTH));
}

/** Rows under one label. */
export function labelled(text: string, rows: readonly Line[]): Line[] {
  return rows.map((row, index) => [label(index === 0 ? text : ''), ...row]);
}

/** Cuts a printed value after its outermost commas, never inside a string. */
function outermostParts(text: string): string[] {
  const commas: { end: number; depth: number }[] = [];
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === ', ' && index + 2 < text.length) commas.push({ end: index + 2, depth });
    else if (token.length === 1) depth += '[{('.includes(token) ? 1 : -1;
  }
  const least = commas.reduce((lowest, comma) => Math.min(lowest, comma.depth), Infinity);
  const ends = [...commas.filter((comma) => comma.depth === least).map(({ end }) => end), text.length];
  return ends.map((end, index) => text.slice(ends[index - 1] ?? 0, end));
}

/** Each row that goes on inside a part is indented further. */
export function wrap(text: string, depth = 0): string[] {
  const fits = (row: string): boolean => row.trimEnd().length <= VALUE_COLUMNS - 2 - depth * 2;
  const parts = fits(text) || depth > 8 ? [text] : outermostParts(text);
  if (parts.length === 1) return parts;
  const rows: string[] = [];
  let open = false;
  for (const part of parts) {
    const pieces: string[] =
      open && fits(rows.at(-1) + part)
        ? [rows.pop() + part]
        : wrap(part, depth + 1).map((row, index) => (index > 0 ? `  ${row}` : row));
    rows.push(...pieces);
    open = pieces.length === 1;
  }
  return rows;
}

/** A long value takes several rows. */
export function valueRows(name: string, value: Line): Line[] {
  const [first, ...rest] = value;
  if (typeof first !== 'object' || rest.length > 1 || first.text.length <= VALUE_COLUMNS)
    return [[label(name), ...value]];
  const rows = wrap(first.text);
  return rows.map((row, index) => [
    index === 0 ? label(name) : ' '.repeat(LABEL_WIDTH + 2),
    styled(first.style, row.trimEnd()),
    ...(index === rows.length - 1 ? rest : []),
  ]);
}
