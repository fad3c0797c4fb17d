import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Location } from './failures.js';

/** Gives the expression that was passed to `expect` at a location, with its arguments left out: `cart.total(…)`. */
export type SubjectReader = (site: Location) => string | undefined;

const LINES_SEARCHED = 12;
const STRING = /(["'`])(?:\\.|(?!\1)[^\\])*\1/g;

/** The text up to the end of the first argument, with whatever is in brackets folded away. */
function firstArgument(source: string): string | undefined {
  let [depth, text] = [0, ''];
  for (const character of source.replace(STRING, '""')) {
    if (depth === 0 && (character === ')' || character === ','))
      return text.replace(/\s+(?=[.?])|^\s+|\s+$/g, '');
    if (')]}'.includes(character)) depth--;
    if (depth === 0) text += character;
    else if (!text.endsWith('…')) text += '…';
    if ('([{'.includes(character)) depth++;
  }
  return undefined;
}

function subjectIn(lines: readonly string[], { line, column }: Location): string | undefined {
  // A stack frame points at the matcher's name, or at `expect` itself.
  const before = [...lines.slice(Math.max(0, line - LINES_SEARCHED), line - 1), ''].join('\n');
  const source = before + lines.slice(line - 1, line + LINES_SEARCHED).join('\n');
  const call = [...source.matchAll(/\bexpect(?:\.soft|\.poll)?\(/g)].findLast(
    ({ index }) => index < before.length + column,
  );
  const argument = call && firstArgument(source.slice(call.index + call[0].length));
  const subject = argument
    ?.replace(/^(?:async\s*)?\(\)\s*=>\s*/, '')
    .replace(/^await\s+|[!?](?=\.|\[|$)/g, '');
  // A literal or a longer expression names nothing that two tests would share.
  const isName =
    subject && /^(?!(?:true|false|null|undefined|NaN)$)[A-Za-z_$][\w$.?!()[\]…]{0,60}$/.test(subject);
  return isName ? subject : undefined;
}

export function subjectReader(root: string): SubjectReader {
  const files = new Map<string, string[]>();
  const subjects = new Map<string, string | undefined>();
  const linesOf = (file: string): string[] => {
    try {
      return readFileSync(resolve(root, file), 'utf8').split('\n');
    } catch {
      // Reports can be merged where the source is not. The failures then group by location.
      return [];
    }
  };
  return (site) => {
    const key = `${site.file}:${site.line}:${site.column}`;
    if (!files.has(site.file)) files.set(site.file, linesOf(site.file));
    if (!subjects.has(key)) subjects.set(key, subjectIn(files.get(site.file) ?? [], site));
    return subjects.get(key);
  };
}
