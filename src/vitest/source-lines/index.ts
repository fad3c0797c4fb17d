// Runs in the main process, for the failures that are printed in full. It reads the source and runs none of it.
import { charsOf, joinLines, type Line, styled } from '../../explain/render/lines.js';
import type { Leads } from '../leads.js';
import { type Excerpt, type Passage, sizeOf } from './excerpt.js';
import { functionExcerpt } from './functions.js';
import { literalExcerpt } from './literals.js';
import { mockExcerpt } from './mock-calls.js';
import { type GraphNode, Modules } from './modules.js';
import { printPassage } from './print.js';
import type { Search } from './search.js';
import { stackExcerpt } from './stacks.js';
import { unitExcerpt } from './unit.js';

/** A test's file in Vite's module graph, its full name, and the line of it that failed. */
export interface FailedTest {
  node: GraphNode;
  name: string;
  line: number;
}

export type SourceLineFinder = (leads: Leads, test: FailedTest) => Line[];

const MOST_LINES = 32;
/** What an excerpt takes at least, besides its lines. */
const HEADINGS = 2;
const MOST_EXCERPTS = 2;
/** A longer passage, with its heading, is printed once in a run. */
const MOST_ROWS_REPEATED = 5;

const keyOf = (rows: readonly Line[]): string => joinLines(rows.slice(1)).text;
const headingOf = ([heading = []]: readonly Line[]): Line[] => [
  [...heading, styled('dim', ', as shown above')],
];

/** The ways to find lines, the most exact first. */
function searchesFor(leads: Leads, search: Search, shown: readonly Excerpt[]): (() => Excerpt | undefined)[] {
  return [
    () => leads.stacks && stackExcerpt(leads.stacks, search),
    () => leads.mock && mockExcerpt(leads.mock, search),
    () => literalExcerpt(leads, 'received', search),
    () => functionExcerpt(leads, search),
    () => literalExcerpt(leads, 'expected', search),
    () => (shown.length === 0 ? unitExcerpt(search) : undefined),
  ];
}

function overlap(first: Excerpt, second: Excerpt): boolean {
  const shows = (outer: Passage, inner: Passage): boolean =>
    outer.module === inner.module && inner.places.some((line) => outer.lines.has(line));
  return first.some((one) => second.some((other) => shows(one, other) || shows(other, one)));
}

/** Gives the paragraphs of source that bear on a failure, each after an empty line. */
export function sourceLineFinder(root: string): SourceLineFinder {
  const modules = new Modules(root);
  const printed = new Set<string>();
  return (leads, { node, name, line }) => {
    const test = { path: node.file as string, name, line, node };
    const mostLines = Math.min(MOST_LINES, leads.room.lines - HEADINGS);
    const search: Search = { modules, imported: modules.importedBy(node), test, mostLines };
    const told = [leads.received, leads.expected].flatMap((sought) => (sought ? String(sought.value) : []));
    const shown: Excerpt[] = [];
    const lines: Line[] = [];
    const rowsOf = (passages: readonly Line[][]): Line[] => [
      [],
      ...passages.flatMap((rows) => (printed.has(keyOf(rows)) ? headingOf(rows) : rows)),
    ];
    const fits = (passages: readonly Line[][]): boolean => {
      const all = [...lines, ...rowsOf(passages)];
      return all.length <= leads.room.lines && charsOf(all) <= leads.room.chars;
    };
    for (const find of searchesFor(leads, search, shown)) {
      const excerpt = shown.length < MOST_EXCERPTS && search.imported.length > 0 ? find() : undefined;
      if (!excerpt || sizeOf(excerpt) > search.mostLines) continue;
      if (shown.some((other) => overlap(other, excerpt))) continue;
      const closed = excerpt.map((passage) => printPassage(passage, told, { withClosers: true }));
      const passages = fits(closed) ? closed : excerpt.map((passage) => printPassage(passage, told));
      const isRepeat = printed.has(keyOf(passages[0] ?? []));
      while (excerpt[passages.length - 1]?.isOptional && (isRepeat || !fits(passages))) passages.pop();
      if (!fits(passages)) continue;
      shown.push(excerpt);
      lines.push(...rowsOf(passages));
      for (const rows of passages) if (rows.length > MOST_ROWS_REPEATED) printed.add(keyOf(rows));
      search.mostLines -= sizeOf(excerpt);
    }
    return lines;
  };
}
