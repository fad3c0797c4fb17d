import type { Location, RunFailure } from './failures.js';
import type { SourceReader } from './sources.js';

/** Gives the expression that a failure asserted on, with its arguments left out: `cart.total(…)`. */
export type SubjectReader = (failure: RunFailure) => string | undefined;

const LINES_SEARCHED = 12;
const STRING = /(["'`])(?:\\.|(?!\1)[^\\])*\1/g;
/** The argument of `headers.get('vary')` is a name as much as a property is. */
const LOOKUP = /\.(?:get|getAttribute|header)\(\s*["']([\w-]+)["']\s*\)$/;
const NAME = /^(?!(?:true|false|null|undefined|NaN)$)(?:new )?[A-Za-z_$][\w$.()[\]…]{0,60}$/;

/** The first argument in `source`, both as it is written and with whatever is in brackets folded away. */
function firstArgument(source: string): { written: string; folded: string } | undefined {
  let [depth, folded] = [0, ''];
  const code = source.replace(STRING, (text) => '"'.repeat(text.length));
  for (let index = 0; index < code.length; index++) {
    const character = code[index] as string;
    if (depth === 0 && (character === ')' || character === ','))
      return { written: source.slice(0, index).trim(), folded: folded.trim() };
    if (')]}'.includes(character)) depth--;
    if (depth === 0) folded += character;
    else if (!folded.endsWith('…')) folded += '…';
    if ('([{'.includes(character)) depth++;
  }
  return undefined;
}

/** The subject of the first argument in `source`. A literal or a longer expression names nothing that two tests would share. */
function subjectOf(source: string): string | undefined {
  const inner = source.replace(/^\s*(?:(?:async\s*)?\(\)\s*=>\s*)?(?:await\s+)?/, '');
  const argument = firstArgument(inner);
  if (!argument) return undefined;
  const { written, folded } = argument;
  // `(await res.json()).id` is about the same thing as `res.json().id`.
  const unwrapped = folded.replace(/^\(…\)/, (group) => subjectOf(inner.slice(1)) ?? group);
  const subject = unwrapped.replace(
    /\s+(?=[.?])|[!?](?=\.|\[|$)|\s+as\s.*|(?:\.toString\(\))+(?=\.toString\(\)$)/g,
    '',
  );
  if (!NAME.test(subject)) return undefined;
  const key = LOOKUP.exec(written)?.[1];
  return key ? subject.replace(/\(…\)$/, `('${key}')`) : subject;
}

/** The plugin shortens a long expression in the middle, which can take one of a pair of brackets with it. */
function subjectOfExpression(expression: string): string | undefined {
  return subjectOf(`${expression})`) ?? subjectOf(`${expression.replace(/\(.*….*\)/, '(…)')})`);
}

function subjectIn(lines: readonly string[], { line, column }: Location): string | undefined {
  // A stack frame points at the matcher's name, or at `expect` itself.
  const before = [...lines.slice(Math.max(0, line - LINES_SEARCHED), line - 1), ''].join('\n');
  const source = before + lines.slice(line - 1, line + LINES_SEARCHED).join('\n');
  const call = [...source.matchAll(/\b(?:expect(?:\.soft|\.poll)?|assert(?:\.\w+)*)\(/g)].findLast(
    ({ index }) => index < before.length + column,
  );
  return call && subjectOf(source.slice(call.index + call[0].length));
}

export function subjectReader(read: SourceReader): SubjectReader {
  const subjects = new Map<string, string | undefined>();
  return ({ record, site }) => {
    const expression = record?.expression;
    const key = expression ?? (site && `\0${site.file}:${site.line}:${site.column}`);
    if (key === undefined) return undefined;
    if (!subjects.has(key))
      subjects.set(
        key,
        expression ? subjectOfExpression(expression) : site && subjectIn(read(site.file), site),
      );
    return subjects.get(key);
  };
}
