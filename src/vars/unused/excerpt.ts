/** A line of source, cut around a name. */
export interface Excerpt {
  before: string;
  marked: string;
  after: string;
}

// A minified file is one long line.
const MOST_EACH_SIDE = 60;

export function excerptAt(line: string, column: number, length: number): Excerpt {
  const start = column - 1;
  const end = start + Math.min(length, MOST_EACH_SIDE);
  const before = line.slice(Math.max(0, start - MOST_EACH_SIDE), start).replace(/^[\udc00-\udfff]/, '');
  const after = line.slice(end, end + MOST_EACH_SIDE).replace(/[\ud800-\udbff]$/, '');
  return {
    before: (start > MOST_EACH_SIDE ? `…${before}` : before).trimStart(),
    marked: line.slice(start, end),
    after: (end + MOST_EACH_SIDE < line.length ? `${after}…` : after).trimEnd(),
  };
}
