import { eastAsianWidth } from 'get-east-asian-width';

/** The columns that text takes in a terminal. Its joiners and controls are escaped by now, so emoji stand alone. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  let width = 0;
  for (const character of text) {
    // Combining marks, skin tones and the later parts of a Hangul syllable join the character before.
    if (/[\p{Mn}\p{Me}\p{Emoji_Modifier}\u1160-\u11ff]/u.test(character)) continue;
    width += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return width;
}
