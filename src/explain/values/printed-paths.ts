// Reads the structure of a value as a snapshot prints it: an entry to a line, indented by its depth.
import { type Path, stepTo } from '../compare/path.js';

export interface PrintedLine {
  /** The value that this line starts, goes on with, or closes. */
  at: Path;
  /** The whole of a value that takes only this line. */
  leaf?: string;
}

interface Container {
  at: Path;
  isList: boolean;
  count: number;
}

const OPENING = /^(?:[\w$]+ )?[[{]$/;
const ENTRY = /^(?:"(.*?)": |(".*?"|\S+) => )?(.*)$/s;

/** The value of a printed scalar. Undefined for anything else. */
export function scalarOf(printed: string): { value: unknown } | undefined {
  if (/^".*"$/s.test(printed)) return { value: printed.slice(1, -1) };
  if (/^\d{4}-\d\d-\d\dT[\d:.]+Z$/.test(printed)) return { value: new Date(printed) };
  if (/^(?:true|false|null)$/.test(printed)) return { value: JSON.parse(printed) };
  if (printed === 'undefined') return { value: undefined };
  return String(Number(printed)) === printed ? { value: Number(printed) } : undefined;
}

/** The place of each line. Undefined unless every line fits the format, which plain text and markup do not. */
export function readPrinted(lines: readonly string[]): PrintedLine[] | undefined {
  const [first = ''] = lines;
  if (!OPENING.test(first)) return undefined;
  const open: Container[] = [{ at: undefined, isList: first.endsWith('['), count: 0 }];
  const read: PrintedLine[] = [{ at: undefined }];
  while (read.length < lines.length) {
    const [line, holder] = [lines[read.length] as string, open.at(-1)];
    if (!holder) return line === '' && read.length === lines.length - 1 ? read : undefined;
    const depth = line.search(/[^ ]/) / 2;
    if (depth === open.length - 1 && /^ *[\]}],?$/.test(line)) {
      read.push({ at: open.pop()?.at });
      continue;
    }
    if (depth !== open.length) return undefined;

    const [, key, entry, value = ''] = holder.isList
      ? [line, undefined, undefined, line.trimStart()]
      : (ENTRY.exec(line.trimStart()) ?? []);
    const index = holder.count++;
    const at =
      key !== undefined
        ? stepTo(holder.at, 'key', key)
        : entry !== undefined && scalarOf(entry)
          ? stepTo(holder.at, 'entry', scalarOf(entry)?.value)
          : holder.isList
            ? stepTo(holder.at, 'key', index)
            : stepTo(holder.at, 'inside', `member ${index}`);
    if (OPENING.test(value)) {
      open.push({ at, isList: value.endsWith('['), count: 0 });
      read.push({ at });
      continue;
    }
    const count = linesOfValue(lines, read.length, value, open.length * 2);
    if (count === 0) return undefined;
    read.push({ at, leaf: count === 1 ? value.replace(/,$/, '') : undefined });
    for (let more = 1; more < count; more++) read.push({ at });
  }
  return open.length === 0 ? read : undefined;
}

/** A string keeps its line breaks. It ends at a quote and a comma, if the next line is back in step. Zero if never. */
function linesOfValue(lines: readonly string[], start: number, value: string, indent: number): number {
  const ending = value.startsWith('"') ? '",' : ',';
  const isInStep = new RegExp(`^(?: {${indent}}[^ ]| {${indent - 2}}[\\]}],?$)`);
  // JSON in a file snapshot has no comma after its last entry.
  if (/^(?:".*"|[\w.+-]+|\[\]|\{\})$/.test(value) && /^ *[\]}],?$/.test(lines[start + 1] ?? '')) return 1;
  for (let end = start; end < lines.length - 1; end++) {
    const text = end === start ? value.slice(ending.length - 1) : (lines[end] as string);
    if (text.endsWith(ending) && isInStep.test(lines[end + 1] as string)) return end - start + 1;
  }
  return 0;
}
