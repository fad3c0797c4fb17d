import { countOf, formatCount } from '../../text/count.js';
import { timesOf } from '../../text/list.js';
import type { Cause, CauseId } from '../types.js';
import { commonPrefixLength } from '../values/common-ends.js';
import { quote } from '../values/quote.js';
import {
  characterAt,
  INVISIBLE,
  LOOK_ALIKE,
  nameCharacter,
  replaceLookAlikes,
  UNUSUAL_SPACE,
} from './characters.js';

/** One way in which two texts can differ and still read the same. */
export interface Blemish {
  /** Takes this blemish out of a text. */
  remove: (text: string) => string;
  /** Called only when the texts cannot be made equal without `remove`. */
  describe: (received: string, expected: string) => Cause | undefined;
  /** The characters that it is about, if it names one. */
  family?: RegExp;
  /** Never in a text of printable ASCII, so such texts skip it. */
  needsSpecialCharacter?: true;
}

// oxlint-disable-next-line no-control-regex -- escape codes are what this looks for
const ANSI = /(?:\u001b\[|\u009b)[\d;:?]*[@-~]|\u001b\][^\u0007\u001b]*(?:\u0007|\u001b\\)/g;

const has = (text: string, pattern: RegExp): boolean => text.search(pattern) >= 0;

/** How often a text has each character of a family, in the order of their first occurrence. */
function tally(text: string, family: RegExp): Map<string, number> {
  const counts = new Map<string, number>();
  for (const character of text.match(family) ?? []) counts.set(character, (counts.get(character) ?? 0) + 1);
  return counts;
}

/** The first character of a family that one text has more often than the other, or else one that has moved. */
function oddCharacter(id: CauseId, family: RegExp, adjective: string): Blemish['describe'] {
  return (received, expected) => {
    const index = commonPrefixLength(received, expected);
    const [got, wanted] = [characterAt(received, index), characterAt(expected, index)];
    const [held, asked] = [tally(received.slice(index), family), tally(expected.slice(index), family)];
    const surplusOf = (character: string): number => (held.get(character) ?? 0) - (asked.get(character) ?? 0);
    const here = [got, wanted].filter((character) => has(character, family));
    // In Cyrillic or Greek text, the look-alikes further on are just its letters.
    const suspects =
      id === 'look-alike' && here.length > 0 ? here : [...here, ...held.keys(), ...asked.keys()];
    const odd = suspects.find((character) => surplusOf(character) !== 0);

    if (odd === undefined) {
      const moved = suspects.find((each) => received.indexOf(each, index) !== expected.indexOf(each, index));
      const character = moved ?? suspects[0];
      if (character === undefined) return undefined;
      const name = nameCharacter(character);
      return {
        id,
        summary: `has ${adjective} ${name} in another place`,
        message: `Both texts have ${name} ${timesOf(received.split(character).length - 1)}, but not in the same place.`,
      };
    }
    const name = nameCharacter(odd);
    if (surplusOf(odd) < 0) {
      const at = formatCount(expected.indexOf(odd, index));
      const message = `The expected text has ${adjective} ${name} at index ${at}.`;
      return { id, summary: `lacks the expected ${name}`, message };
    }
    const rest =
      id === 'invisible-character' ? 'which is invisible' : `where ${nameCharacter(wanted)} is expected`;
    const what = odd === got ? `${name}, ${rest}` : `${adjective} ${name}`;
    const message = `Index ${formatCount(received.indexOf(odd, index))} is ${what}.`;
    return { id, summary: `has ${adjective} ${name}`, message };
  };
}

export function lineEndingsOf(text: string): string {
  const kinds = { CRLF: /\r\n/, LF: /(?<!\r)\n/, CR: /\r(?!\n)/ };
  return Object.entries(kinds)
    .filter(([, pattern]) => pattern.test(text))
    .map(([name]) => name)
    .join(' and ');
}

function normalFormOf(text: string): string {
  if (text === text.normalize('NFC')) return 'NFC (composed)';
  return text === text.normalize('NFD') ? 'NFD (decomposed)' : 'a mixed form';
}

function edgeWhitespace(edge: 'leading' | 'trailing', take: (text: string) => string): Blemish['describe'] {
  const show = (space: string): string =>
    /^ +$/.test(space) ? countOf(space.length, 'space') : space ? quote(space, 20) : 'none';
  return (received, expected) => ({
    id: `${edge}-whitespace`,
    summary: `differs in ${edge} whitespace`,
    message: `The ${edge} whitespace differs: ${show(take(received))}, expected ${show(take(expected))}.`,
  });
}

export const LINE_ENDINGS: Blemish = {
  needsSpecialCharacter: true,
  remove: (text) => text.replace(/\r\n?/g, '\n'),
  describe(received, expected) {
    const [got, wanted] = [lineEndingsOf(received), lineEndingsOf(expected)];
    return got && wanted && got !== wanted
      ? {
          id: 'line-endings',
          summary: `has ${got} line endings where ${wanted} is expected`,
          message: `Line endings are ${got}, expected ${wanted}.`,
        }
      : {
          id: 'line-endings',
          summary: 'differs in its line endings',
          message: 'CRLF, LF or CR line endings fall on other lines.',
        };
  },
};

export const CHARACTER_BLEMISHES: readonly Blemish[] = [
  {
    needsSpecialCharacter: true,
    remove: (text) => text.replace(INVISIBLE, ''),
    family: INVISIBLE,
    describe: oddCharacter('invisible-character', INVISIBLE, 'the invisible'),
  },
  {
    needsSpecialCharacter: true,
    remove: (text) => text.replace(UNUSUAL_SPACE, ' '),
    family: UNUSUAL_SPACE,
    describe: oddCharacter('unusual-space', UNUSUAL_SPACE, 'a'),
  },
];

export const LOOK_ALIKES: Blemish = {
  needsSpecialCharacter: true,
  remove: replaceLookAlikes,
  describe: oddCharacter('look-alike', LOOK_ALIKE, 'the look-alike'),
};

export const CASE: Blemish = {
  remove: (text) => text.toLowerCase(),
  describe: () => ({ id: 'case', summary: 'differs in letter case', message: 'The letter case differs.' }),
};

/** In the order of removal. Where two could each account for a difference, the earlier is named. */
export const BLEMISHES: readonly Blemish[] = [
  {
    needsSpecialCharacter: true,
    remove: (text) => text.replace(ANSI, ''),
    describe(received, expected) {
      const message = !has(expected, ANSI)
        ? 'The received text has ANSI colour codes, and the expected text has none.'
        : `The expected text has ANSI colour codes, and the received text has ${has(received, ANSI) ? 'others' : 'none'}.`;
      return { id: 'ansi-codes', summary: 'differs in ANSI colour codes', message };
    },
  },
  LINE_ENDINGS,
  ...CHARACTER_BLEMISHES,
  {
    needsSpecialCharacter: true,
    // Normalising sorts each run of marks in quadratic time.
    remove: (text) => (/\p{M}{100}/u.test(text) ? text : text.normalize('NFC')),
    describe: (received, expected) => ({
      id: 'normal-form',
      summary: 'is in another Unicode normal form',
      message: `Unicode normalization differs: ${normalFormOf(received)}, expected ${normalFormOf(expected)}.`,
    }),
  },
  {
    needsSpecialCharacter: true,
    remove: (text) => (text.endsWith('\n') ? text.slice(0, text.endsWith('\r\n') ? -2 : -1) : text),
    describe: (received) =>
      received.endsWith('\n')
        ? {
            id: 'final-newline',
            summary: 'has an unexpected final newline',
            message: 'It ends with a final newline that is not expected.',
          }
        : {
            id: 'final-newline',
            summary: 'lacks the final newline',
            message: 'The expected final newline is missing.',
          },
  },
  {
    remove: (text) => text.trimStart(),
    describe: edgeWhitespace('leading', (text) => text.slice(0, text.length - text.trimStart().length)),
  },
  {
    remove: (text) => text.trimEnd(),
    describe: edgeWhitespace('trailing', (text) => text.slice(text.trimEnd().length)),
  },
  {
    remove(text) {
      const start = text.length - text.trimStart().length;
      const end = Math.max(start, text.trimEnd().length);
      return text.slice(0, start) + text.slice(start, end).replace(/[ \t\r\n]+/g, '') + text.slice(end);
    },
    describe(received, expected) {
      const alike = (pattern: RegExp): boolean =>
        received.replace(pattern, '') === expected.replace(pattern, '');
      const place = alike(/^[ \t]+/gm)
        ? 'in the indentation'
        : alike(/(?<![ \t])[ \t]+$/gm)
          ? 'trailing at line ends'
          : 'inside the text';
      return {
        id: 'inner-whitespace',
        summary: 'differs in inner whitespace',
        message: `The whitespace ${place} differs.`,
      };
    },
  },
  LOOK_ALIKES,
  CASE,
];
