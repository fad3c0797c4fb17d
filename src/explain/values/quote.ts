import { escapeCharacter } from '../../text/escape.js';

// All that a reader could not see or could take for a plain space.
const UNSEEN = /(?! )[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}\u2800]/gu;
const NOT_ASCII = /[^ -~]/gu;

/** Text that is not quoted, with whatever cannot be seen escaped. */
export function reveal(text: string): string {
  return text.replace(UNSEEN, escapeCharacter);
}

/** The inside of a string literal. `asciiOnly` tells apart characters that look the same. */
export function escapeText(text: string, asciiOnly = false): string {
  return text.replace(/["\\]/g, '\\$&').replace(asciiOnly ? NOT_ASCII : UNSEEN, escapeCharacter);
}

/** Whether cutting at `index` would split a surrogate pair. */
export function splitsPair(text: string, index: number): boolean {
  return index > 0 && (text.codePointAt(index - 1) ?? 0) > 0xffff;
}

export function truncate(text: string, length: number): string {
  if (text.length <= length) return text;
  const end = Math.max(0, length - 1);
  return `${text.slice(0, splitsPair(text, end) ? end - 1 : end)}…`;
}

/** A string literal of about `length` characters at most. An ellipsis after the quote marks a cut. */
export function quote(text: string, length = Infinity): string {
  let inside = '';
  for (const character of text) {
    if (inside.length >= length) return `"${inside}"…`;
    inside += escapeText(character);
  }
  return `"${inside}"`;
}
