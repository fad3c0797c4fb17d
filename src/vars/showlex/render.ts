import { countOf } from '../../text/count.js';
import { escapeControls } from '../../text/escape.js';
import type { Lexical, LexicalListing } from './types.js';

// One long name or value should not push every other line's details off the screen.
const WIDEST_COLUMN = 36;

function details(entry: Lexical): string {
  const flags = (['captured', 'outer', 'shadows'] as const).filter((flag) => entry[flag]);
  const counts = [countOf(entry.reads, 'read'), countOf(entry.writes, 'write')];
  return [entry.kind, `line ${entry.line}`, `in ${entry.block}`, ...counts, ...flags].join(', ');
}

function renderListing({ name, entries }: LexicalListing, newlex: boolean): string[] {
  const numbered = (entry: Lexical, text: string): string =>
    `  ${String(entry.index).padStart(String(entries.length - 1).length)}: ${text}`;
  const labels = entries.map((entry) =>
    escapeControls(newlex ? `${entry.name} = ${entry.value}` : entry.name),
  );
  const width = labels.reduce(
    (most, { length }) => (length > WIDEST_COLUMN ? most : Math.max(most, length)),
    0,
  );
  const names = entries.map((entry, index) =>
    numbered(entry, `${labels[index]?.padEnd(width)}  ${details(entry)}`),
  );
  const heading = `${escapeControls(name)} has ${countOf(entries.length, 'entry', 'entries')}`;
  if (newlex || entries.length === 0) return [heading, ...names];
  return [
    heading,
    'Names',
    ...names,
    'Values',
    ...entries.map((entry) => numbered(entry, escapeControls(entry.value))),
  ];
}

export function renderListings(
  listings: readonly LexicalListing[],
  { newlex, withFiles }: { newlex: boolean; withFiles: boolean },
): string {
  const blocks = listings.map((listing, index) => {
    const isNewFile = withFiles && listing.file !== listings[index - 1]?.file;
    const lines = renderListing(listing, newlex).join('\n');
    return `${isNewFile ? `File ${escapeControls(listing.file)}\n` : ''}${lines}\n`;
  });
  return blocks.join('\n');
}
