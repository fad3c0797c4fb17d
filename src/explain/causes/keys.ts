import leven from 'leven';
import type { Cause } from '../types.js';
import { isObject } from '../values/kinds.js';
import { symbolCause } from './identity.js';
import { readAlikeCauses } from './text.js';
import { typeCause } from './types.js';

const MISSING: Cause = { id: 'missing-key', summary: 'is missing', message: 'The key is missing.' };
const EXTRA: Cause = {
  id: 'extra-key',
  summary: 'is unexpected',
  message: 'The key is not in the expected value.',
};

export const HIDDEN_KEY: Cause = {
  id: 'hidden-key',
  summary: 'is inherited or not enumerable',
  message: 'It can be read, but is inherited or not enumerable, so this matcher skips it.',
};

export const HOLE_RECEIVED: Cause = {
  id: 'hole',
  summary: 'is an empty slot',
  message: 'An empty slot (a hole in a sparse array) where an item is expected.',
};

export const HOLE_EXPECTED: Cause = {
  id: 'hole',
  summary: 'is filled where an empty slot is expected',
  message: 'An item where an empty slot (a hole in a sparse array) is expected.',
};

/** For a key that only one side has, holding `value`. */
export function loneKeyCauses(kind: 'missing' | 'extra', value: unknown): Cause[] {
  const presence = kind === 'missing' ? MISSING : EXTRA;
  if (value != null) return [presence];
  const phrase =
    kind === 'missing'
      ? `absent where ${String(value)} is expected`
      : `${String(value)} where it should be absent`;
  const id = value === null ? 'null-vs-absent' : 'undefined-vs-absent';
  return [presence, { id, summary: `is ${phrase}`, message: `The key is ${phrase}.` }];
}

const LONGEST_KEY = 100;

let last: { received?: string; expected?: string; causes: Cause[] } = { causes: [] };

function spellingCause(how: string): Cause {
  return {
    id: 'key-spelling',
    summary: 'is spelled differently',
    message: `The two keys are spelled alike: ${how}.`,
  };
}

const WRONG_CHARACTER = spellingCause('one character differs');
const SWAPPED_CHARACTERS = spellingCause('two characters are swapped');

/** Whether the keys differ in their letters, and so could also be two words. */
export function isTypo([cause]: readonly Cause[]): boolean {
  return cause === WRONG_CHARACTER || cause === SWAPPED_CHARACTERS;
}

/** Why one key could be a slip for the other. Empty when they are simply two keys. */
export function keySpellingCauses(received: unknown, expected: unknown): Cause[] {
  if (typeof received === 'string' && typeof expected === 'string') {
    if (received.length > LONGEST_KEY || expected.length > LONGEST_KEY) return [];
    // The same slip is often in every row of a large array.
    if (last.received !== received || last.expected !== expected) {
      last = { received, expected, causes: nameCauses(received, expected) };
    }
    return last.causes;
  }
  if (isObject(received) || isObject(expected)) return [];
  const bothSymbols = typeof received === 'symbol' && typeof expected === 'symbol';
  const cause = bothSymbols ? symbolCause(received, expected) : typeCause(received, expected);
  return cause && cause.id !== 'type' ? [cause] : [];
}

function nameCauses(received: string, expected: string): Cause[] {
  const alike = readAlikeCauses(received, expected);
  if (alike.length > 0) return alike;

  const [got, wanted] = [received, expected].map((key) => key.replace(/[-_ .]/g, '').toLowerCase()) as [
    string,
    string,
  ];
  if (got === wanted) return got ? [spellingCause('they differ only in case and separators')] : [];
  // row1 and row2 are neighbours, not slips.
  if (got.replace(/\d/g, '') === wanted.replace(/\d/g, '')) return [];

  const shortest = Math.min(got.length, wanted.length);
  const distance = leven(got, wanted, { maxDistance: 3 });
  if (distance === 1 && (shortest >= 4 || (shortest === 3 && got.length !== wanted.length))) {
    return [WRONG_CHARACTER];
  }
  if (distance === 2 && shortest >= 4 && isTransposition(got, wanted)) return [SWAPPED_CHARACTERS];
  return [];
}

function isTransposition(a: string, b: string): boolean {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return a.slice(0, index) + a.charAt(index + 1) + a.charAt(index) + a.slice(index + 2) === b;
}
