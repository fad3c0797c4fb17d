// How far a regular expression gets in a text that it does not match, and what stands in its way.
import { escapeForPattern } from '../../text/escape.js';
import type * as Vm from 'node:vm';
import { commonPrefixLength } from '../values/common-ends.js';
import type { CauseId } from '../types.js';
import { reveal, truncate } from '../values/quote.js';
import { BLEMISHES } from './blemishes.js';
import { characterAt, nameCharacter } from './characters.js';

export interface Progress {
  /** The part of the text that the start of the pattern matches. */
  start: number;
  end: number;
  /** The source of the rest of the pattern. */
  rest: string;
}

const vm: typeof Vm | undefined = globalThis.process?.getBuiltinModule?.('node:vm');
const TIME_LIMIT = 250;
const LONGEST_UNTIMED = 2000;
const MOST_SKIPPED = 8;
const FAR = 40;

/** A changed pattern can backtrack without end. Node can stop it; a browser tries only what is tame. */
function withinBounds<Result>(text: string, source: string, search: () => Result): Result | undefined {
  try {
    if (vm) return vm.runInNewContext('search()', { search }, { timeout: TIME_LIMIT }) as Result;
    const isTame = !/\)[*+{]/.test(source) && (source.match(/[*+{]/g)?.length ?? 0) <= 3;
    return isTame && text.length <= LONGEST_UNTIMED ? search() : undefined;
  } catch {
    return undefined;
  }
}

const TOKEN =
  /\\(?:[pPu]\{[^}]*\}|k<[^>]*>|u[\dA-Fa-f]{4}|x[\dA-Fa-f]{2}|c[A-Za-z]|\d+|[^])|\[(?:\\[^]|[^\]\\])*\]|(?<repeat>(?:[*+?]|\{\d+(?:,\d*)?\})\??)|[^]/gu;

/** The terms that follow each other at the top of a pattern. None, if it is a choice there. */
function termsOf(source: string): string[] {
  const terms: string[] = [];
  let depth = 0;
  for (const { 0: token, groups } of source.matchAll(TOKEN)) {
    if (depth === 0 && token === '|') return [];
    terms.push(depth > 0 || groups?.repeat ? `${terms.pop()}${token}` : token);
    depth += token === '(' ? 1 : token === ')' ? -1 : 0;
  }
  return terms;
}

/** Undefined when no start of the pattern matches enough to be worth a mention. */
export function progressOf(text: string, { source, flags }: RegExp): Progress | undefined {
  const terms = termsOf(source);
  const matchOf = (count: number): RegExpExecArray | null =>
    new RegExp(terms.slice(0, count).join(''), flags).exec(text);
  return withinBounds(text, source, () => {
    let [low, high] = [0, terms.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (matchOf(middle)) low = middle;
      else high = middle - 1;
    }
    // A wildcard at the end would run on to the end of the line, which says nothing of where the match fails.
    while (/^(?:\.|\[\\s\\S\]|\[\^\])[*+]/.test(terms[low - 1] ?? '')) low--;
    // A word reads better whole.
    while (/^\p{L}{2}$/u.test(`${terms[low - 1] ?? ''}${terms[low] ?? ''}`)) low--;
    const match = matchOf(low);
    const least = terms[0] === '^' ? 1 : 3;
    if (!match || match[0].length < least) return undefined;
    const progress = {
      start: match.index,
      end: match.index + match[0].length,
      rest: terms.slice(low).join(''),
    };
    return terms[0] !== '^' && endsElsewhere(text, terms.slice(low), flags, progress) ? undefined : progress;
  });
}

/** Whether more of the pattern's end matches far from where its start does, so that either place may be meant. */
function endsElsewhere(
  text: string,
  rest: readonly string[],
  flags: string,
  { start, end }: Progress,
): boolean {
  for (let skipped = 0; skipped < Math.min(rest.length, MOST_SKIPPED); skipped++) {
    const source = rest.slice(skipped).join('');
    // Without its group, a reference to one means something else.
    const match = /\\[1-9k]/.test(source) ? null : new RegExp(source, flags).exec(text);
    if (!match) continue;
    const between = text.slice(end, match.index);
    const isFar =
      match.index + match[0].length <= start || between.length > FAR || between.trim().includes('\n');
    return isFar && match[0].length >= end - start;
  }
  return false;
}

export function nameOfRest({ rest }: Progress): string {
  return rest === '$' ? 'the end' : `/${reveal(truncate(rest, 40))}/`;
}

const FLAGS = {
  i: 'letter case is ignored',
  m: '^ and $ match at each line',
  s: 'a dot matches a line break',
};

/** Completes "It would match". `odd` names the first character that the removal changes. */
const REPAIRS: Partial<Record<CauseId, (odd: string) => string>> = {
  'ansi-codes': () => 'without its ANSI colour codes',
  'line-endings': () => 'with LF line endings',
  'invisible-character': (odd) => `without the invisible ${odd}`,
  'unusual-space': (odd) => `with a plain space for the ${odd}`,
  'normal-form': () => 'in the Unicode normal form NFC',
  'final-newline': () => 'without its final newline',
  'leading-whitespace': () => 'without its leading whitespace',
  'trailing-whitespace': () => 'without its trailing whitespace',
  'look-alike': (odd) => `with ASCII for the look-alike ${odd}`,
};

/** One change, to the text or to the flags, that has been tried and makes the pattern match. */
export function remedyFor(text: string, { source, flags }: RegExp): string | undefined {
  return withinBounds(text, source, () => {
    for (const { remove, describe } of BLEMISHES) {
      const clean = remove(text);
      if (clean === text || !new RegExp(source, flags).test(clean)) continue;
      const odd = nameCharacter(characterAt(text, commonPrefixLength(text, clean)));
      const cause = describe(text, clean);
      const repair = cause && REPAIRS[cause.id]?.(odd);
      if (repair) return `The text would match ${repair}.`;
    }
    for (const [flag, effect] of Object.entries(FLAGS)) {
      if (!flags.includes(flag) && new RegExp(source, flags + flag).test(text))
        return `It would match with the ${flag} flag, under which ${effect}.`;
    }
    return text.includes(source.replaceAll('\\/', '/'))
      ? "The text holds the pattern's very characters, but some are special in a pattern and need a backslash."
      : undefined;
  });
}

/** Whether a string that was sought as it is looks like a pattern, and would match as one. */
export function matchesAsPattern(text: string, source: string): boolean {
  return (
    /\\[dws.]|\.[*+]|^\^|\$$/.test(source) &&
    withinBounds(text, source, () => new RegExp(source).test(text)) === true
  );
}

/** Where a pattern or a text is found, up to `most` times. */
export function occurrencesOf(
  text: string,
  sought: string | RegExp,
  most: number,
): { start: number; end: number }[] {
  const [source, flags] =
    typeof sought === 'string' ? [escapeForPattern(sought), ''] : [sought.source, sought.flags];
  const found: { start: number; end: number }[] = [];
  const pattern = new RegExp(source, flags.includes('g') ? flags : `${flags}g`);
  const matches = text.matchAll(pattern);
  const takeNext = (): boolean => {
    const { value } = matches.next();
    return (
      value !== undefined && found.push({ start: value.index, end: value.index + value[0].length }) < most
    );
  };
  // The matcher itself has found the first, so only the search for more can run away.
  if (takeNext()) {
    withinBounds(text, source, () => {
      while (takeNext());
    });
  }
  return found;
}
