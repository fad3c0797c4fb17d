// Which written values account for a value of a failure, or for the stretch of a text that differs.
import { escapeForPattern } from '../../text/escape.js';
import type { Sought } from '../leads.js';
import { patternOf } from './modules.js';

export type Side = 'received' | 'expected';

export interface Spelling {
  /** A file without this has no such value, and need not be parsed. */
  trace: RegExp;
  fits: (written: unknown) => boolean;
  /** Names the printed value at the start of a sentence. */
  name: (printed: string) => string;
  /** Whether it counts only in the module under test. */
  isWeak?: boolean;
}

const SHORTEST = { whole: 3, piece: 4, word: 8, fragment: 8 };
/** A server gives these where no line of the project says so. */
const DEFAULT_STATUSES = new Set([200, 404, 500]);

/** A shorter piece, or a short plain word, could stand in the text by chance. */
function isTelling(written: unknown): written is string {
  return (
    typeof written === 'string' &&
    written.trim().length >= (/^\s*\w+\s*$/.test(written) ? SHORTEST.word : SHORTEST.piece)
  );
}

/** Matches the opening of any literal that could be a piece of the text. */
function openingsIn(text: string): RegExp {
  const starts = new Set(Array.from(text.slice(2), (_, index) => text.slice(index, index + 3)));
  const patterns = [...starts].map((start) =>
    Array.from(start, (character) =>
      /[^ -~]|["'`\\]/.test(character) ? '.{1,6}' : escapeForPattern(character),
    ).join(''),
  );
  return new RegExp(`(?:["'\`}]|>\\s*)(?:${patterns.join('|')})`, 's');
}

function piecesOf({ at, end, value }: Sought, side: Side, other: string): Spelling[] {
  if (typeof value !== 'string' || at === undefined) return [];
  const trace = openingsIn(value.slice(0, (end ?? at) + SHORTEST.whole));
  const inStretch = (written: unknown): boolean => {
    if (!isTelling(written) || end === undefined || other.includes(written)) return false;
    const start = value.indexOf(written, at - written.length + 1);
    return start >= 0 && Math.min(end, start + written.length) - Math.max(at, start) > written.length / 2;
  };
  const name = (printed: string): string =>
    `${printed}, which is ${side === 'expected' ? 'missing' : 'unexpected'},`;
  const lone: Spelling = { trace, fits: inStretch, name };
  // Any other piece of the expected text that is still written somewhere is not the one that went wrong.
  if (side === 'expected') return [lone];

  const endOf = (written: string): number => {
    const start = value.lastIndexOf(written, at);
    return start < 0 ? NaN : start + written.length;
  };
  const covering: Spelling = {
    trace,
    fits: (written) =>
      isTelling(written) && endOf(written) > at && !other.includes(written, at - written.length),
    name: (printed) => `${printed}, at the first difference,`,
  };
  return [covering, lone];
}

/** The most exact first. `other` is the text on the other side, if that is one. */
export function spellingsOf(sought: Sought, side: Side, other: string): Spelling[] {
  const { value, isFragment } = sought;
  const text = String(value);
  const [word = ''] = (text.match(/[\w -]+/g) ?? []).toSorted((a, b) => b.length - a.length);
  const name = (printed: string): string => `The ${side} ${printed}`;
  const trace = typeof value === 'number' ? patternOf(text.slice(-3)) : patternOf(word);
  if (isFragment) {
    const fits = (written: unknown): boolean => typeof written === 'string' && written.includes(text);
    return text.length >= SHORTEST.fragment ? [{ trace, fits, name }] : [];
  }
  // Small and round numbers are everywhere.
  const isRare =
    typeof value === 'number'
      ? side === 'received' && /^(?!10+$)[\d.]{3}/.test(text) && !DEFAULT_STATUSES.has(value)
      : text.trim().length >= (/^[a-z]+$/.test(text) ? SHORTEST.word : SHORTEST.whole);
  // That the source has the expected value somewhere says little of why it did not come.
  const whole: Spelling = { trace, fits: (written) => written === value, name, isWeak: side === 'expected' };
  return [...(isRare ? [whole] : []), ...piecesOf(sought, side, other)];
}
