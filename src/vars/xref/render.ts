import { addTo } from '../../add-to.js';
import { compareText } from '../../source/files/paths.js';
import { escapeControls } from '../../text/escape.js';
import { METHOD } from './definition.js';
import { INDEX } from './steps.js';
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

export interface ReportStyle {
  /** Show `cfg.port` where a use of `cfg` reaches that member. */
  members: boolean;
}

function nameWithMember({ name, member }: XrefEntry, { members }: ReportStyle): string {
  if (!members || member === undefined) return name;
  if (member === INDEX) return name + INDEX;
  return /^#?[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(member)
    ? `${name}.${member}`
    : `${name}[${JSON.stringify(member)}]`;
}

/** A function has the sigil `&`. Where the definition is out of sight, a call is the evidence. */
function renderRow(row: readonly XrefEntry[], { kind, name }: XrefEntry, style: ReportStyle): string {
  const isUnseen = kind === 'import' || kind === 'global';
  const isFunction = isUnseen
    ? row.some(({ event }) => event === 'subused')
    : kind === 'function' || kind === 'method';
  const byLabel = new Map<string, string[]>();
  for (const entry of row) {
    const [label, place] = [nameWithMember(entry, style), LETTERS[entry.event] + entry.line];
    addTo(byLabel, label, place);
  }
  const lines = [...byLabel]
    .toSorted(([a], [b]) => compareText(a, b))
    .map(([label, places]) => {
      const sigil = isFunction && label === name ? '&' : '';
      return `      ${(sigil + escapeControls(label)).padEnd(NAME_WIDTH)}  ${places.join(', ')}\n`;
    });
  return lines.join('');
}

/** The report, from entries in report order. */
export function renderReport(entries: readonly XrefEntry[], style: ReportStyle): string {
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
    parts.push(renderRow(entries.slice(start, end), entry, style));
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
export function renderRaw(entries: readonly XrefEntry[], style: ReportStyle): string {
  const lines = entries.map((entry) => {
    const { file, subroutine, line, package: holder, kind, event } = entry;
    const name = nameWithMember(entry, style);
    const where = `${asColumn(file).padEnd(16)} ${asColumn(subroutine).padEnd(14)} ${String(line).padStart(5)}`;
    return `${where} ${asColumn(holder).padEnd(14)} ${kind.padEnd(9)} ${asColumn(name).padEnd(16)} ${event}\n`;
  });
  return lines.join('');
}
