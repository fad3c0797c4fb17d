import { escapeCharacter } from '../../text/escape.js';

// All that a reader could not see or could take for a plain space.
const UNSEEN = /(?! )[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}\u2800]/gu;
const NOT_ASCII = /[^ -~]/gu;

/** Text that is not quoted, with whatever cannot be seen escaped. */
export function reveal(text: string): string {
  return text.replace(UNSEEN, escapeCharacter);
}

const MARKS = ['"', "'", '`'] as const;

export type QuoteMark = (typeof MARKS)[number];

const NEEDS_BACKSLASH: Readonly<Record<QuoteMark, RegExp>> = { '"': /["\\]/g, "'": /['\\]/g, '`': /[`\\]/g };

/** The mark between which this text needs the fewest backslashes. */
export function quoteMarkFor(text: string): QuoteMark {
  if (!text.includes('"')) return '"';
  const cost = (mark: QuoteMark): number => text.match(NEEDS_BACKSLASH[mark])?.length ?? 0;
  // Text is escaped a character at a time, which cannot see the start of a placeholder.
  const usable = MARKS.filter((mark) => mark !== '`' || !text.includes('${'));
  return usable.reduce((best, mark) => (cost(mark) < cost(best) ? mark : best));
}

/** The inside of a string literal. `asciiOnly` tells apart characters that look the same. */
export function escapeText(text: string, mark: QuoteMark, asciiOnly = false): string {
  return text.replace(NEEDS_BACKSLASH[mark], '\\$&').replace(asciiOnly ? NOT_ASCII : UNSEEN, escapeCharacter);
}

/** Whether cutting at `index` would split a surrogate pair. */
export function splitsPair(text: string, index: number): boolean {
  return index > 0 && (text.codePointAt(index - 1) ?? 0) > 0xffff;
}

export function truncate(text: string, length: number): string {
  if (text.length <= length) return text;
  const end = Math.max(0, length - 1);
  return `${text.slice(0, splitsPair(text, end) ? end - 1 : end).replace(/… ?$/, '')}…`;
}

/** A string literal of about `length` characters at most. An ellipsis after the quote marks a cut. */
export function quote(text: string, length = Infinity): string {
  const mark = quoteMarkFor(text.slice(0, length + 1));
  let inside = '';
  for (const character of text) {
    if (inside.length >= length) return `${mark}${inside}${mark}…`;
    inside += escapeText(character, mark);
  }
  return `${mark}${inside}${mark}`;
}
