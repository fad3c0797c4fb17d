import { escapeControls } from '../../text/escape.js';
import { METHOD } from './definition.js';
import type { XrefEntry, XrefEvent } from './types.js';

const LETTERS: Readonly<Record<XrefEvent, string>> = {
  intro: 'i',
  subdef: 's',
  formdef: 'f',
  subused: '&',
  meth: '&',
  written: 'w',
  used: '',
};
const NAME_WIDTH = 16;

function isSameSection(a: XrefEntry, b: XrefEntry | undefined): boolean {
  return a.file === b?.file && a.subroutine === b.subroutine;
}

function isSameRow(a: XrefEntry, b: XrefEntry | undefined): boolean {
  if (!b || !isSameSection(a, b) || a.package !== b.package || a.name !== b.name) return false;
  const [first, second] = [a.definition, b.definition];
  return a.package === METHOD || (first?.line === second?.line && first?.column === second?.column);
}

/** A function has the sigil `&`. Where the definition is out of sight, a call is the evidence. */
function renderRow(row: readonly XrefEntry[], { kind, name }: XrefEntry): string {
  const isUnseen = kind === 'import' || kind === 'global';
  const isFunction = isUnseen
    ? row.some(({ event }) => event === 'subused')
    : kind === 'function' || kind === 'method';
  const label = (isFunction ? '&' : '') + escapeControls(name);
  return `      ${label.padEnd(NAME_WIDTH)}  ${row.map(({ event, line }) => LETTERS[event] + line).join(', ')}\n`;
}

/** The report, from entries in report order. */
export function renderReport(entries: readonly XrefEntry[]): string {
  const parts: string[] = [];
  for (let start = 0, end = 0; start < entries.length; start = end) {
    const entry = entries[start] as XrefEntry;
    const previous = start > 0 ? entries[start - 1] : undefined;
    const continuesSection = isSameSection(entry, previous);
    if (entry.file !== previous?.file) parts.push(`File ${escapeControls(entry.file)}\n`);
    if (!continuesSection) parts.push(`  Subroutine ${escapeControls(entry.subroutine)}\n`);
    if (!continuesSection || entry.package !== previous?.package)
      parts.push(`    Package ${escapeControls(entry.package)}\n`);
    do end++;
    while (isSameRow(entry, entries[end]));
    parts.push(renderRow(entries.slice(start, end), entry));
  }
  return parts.join('');
}

/** Percent-encodes what would split a column or drive a terminal. `decodeURIComponent` undoes it. */
function asColumn(text: string): string {
  const encode = (character: string): string =>
    Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&');
  return text.replace(/[\s%\p{Cc}\p{Cf}]/gu, encode) || '""';
}

/** A line for each event: file, subroutine, line, package, kind, name and event. */
export function renderRaw(entries: readonly XrefEntry[]): string {
  const lines = entries.map(({ file, subroutine, line, package: holder, kind, name, event }) => {
    const where = `${asColumn(file).padEnd(16)} ${asColumn(subroutine).padEnd(14)} ${String(line).padStart(5)}`;
    return `${where} ${asColumn(holder).padEnd(14)} ${kind.padEnd(9)} ${asColumn(name).padEnd(16)} ${event}\n`;
  });
  return lines.join('');
}
