import { quote } from '../values/quote.js';
import { LOOK_ALIKES, UNSEEN_NAMES } from './character-names.js';

/** Takes no room on screen. Tabs and line ends are whitespace, and have causes of their own. */
export const INVISIBLE = /(?![\t\n\r])[\p{Cc}\p{Cf}\p{Default_Ignorable_Code_Point}]/gu;
export const UNUSUAL_SPACE = /(?! )[\p{Z}\u2800]/gu;

const KINDS: readonly (readonly [RegExp, string])[] = [
  [/\p{Cc}/u, 'a control character'],
  [/\p{Variation_Selector}/u, 'a variation selector'],
  [/\p{Cf}/u, 'a format character'],
  [/\p{M}/u, 'a combining mark'],
  [/[\uff01-\uff5e]/u, 'a full-width form'],
];

export function characterAt(text: string, index: number): string {
  const code = text.codePointAt(index);
  return code === undefined ? '' : String.fromCodePoint(code);
}

/** `U+00A0 NO-BREAK SPACE`, `a plain space`, `"a"`. */
export function nameCharacter(character: string): string {
  const code = character.codePointAt(0);
  if (code === undefined) return 'the end of the text';
  if (character === ' ') return 'a plain space';
  if (/^[!-~]$/.test(character)) return character === '"' ? `'"'` : `"${character}"`;
  const point = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  const name = UNSEEN_NAMES.get(code) ?? LOOK_ALIKES.get(code)?.[1];
  if (name) return `${point} ${name}`;
  const kind = KINDS.find(([pattern]) => pattern.test(character));
  return kind ? `${point} (${kind[1]})` : `${point} ${quote(character)}`;
}

// Ligatures, full-width forms and mathematical letters. NFKC as a whole would also turn ² into 2.
const COMPATIBILITY_FORMS = '\\u{fb00}-\\u{fb06}\\u{ff01}-\\u{ff5e}\\u{1d400}-\\u{1d7ff}';
const LISTED = [...LOOK_ALIKES.keys()].map((code) => `\\u{${code.toString(16)}}`).join('');
export const LOOK_ALIKE = new RegExp(`[${LISTED}${COMPATIBILITY_FORMS}]`, 'gu');

export function replaceLookAlikes(text: string): string {
  return text.replace(
    LOOK_ALIKE,
    (character) => LOOK_ALIKES.get(character.codePointAt(0) ?? 0)?.[0] ?? character.normalize('NFKC'),
  );
}
