import type { Cause } from '../types.js';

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
