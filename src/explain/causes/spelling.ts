import type { Cause } from '../types.js';
import { commonPrefixLength } from '../values/common-ends.js';
import { isObject } from '../values/kinds.js';
import { symbolCause } from './identity.js';
import { readAlikeCauses } from './text.js';
import { typeCause } from './types.js';
import { wordsOf } from './words.js';

/** How one key could be a slip for another. */
export interface Slip {
  causes: Cause[];
  /** They could as well be two keys, unless they hold the same. */
  doubtful: boolean;
}

const LONGEST_KEY = 100;
/** Addresses, paths and numbers are data, in which every character counts. */
const NAME = /^[_$]*\p{L}[\p{L}\d_ -]*$/u;

function spelled(how: string, doubtful: boolean): Slip {
  const message = `The two keys are spelled alike: ${how}.`;
  return { causes: [{ id: 'key-spelling', summary: 'is spelled differently', message }], doubtful };
}

let last: { received?: string; expected?: string; slip?: Slip } = {};

/** Undefined when they are simply two keys. */
export function slipBetween(received: unknown, expected: unknown): Slip | undefined {
  if (typeof received === 'string' && typeof expected === 'string') {
    if (received.length > LONGEST_KEY || expected.length > LONGEST_KEY) return undefined;
    // The same slip is often in every row of a large array.
    if (last.received !== received || last.expected !== expected)
      last = { received, expected, slip: slipInName(received, expected) };
    return last.slip;
  }
  if (isObject(received) || isObject(expected)) return undefined;
  const bothSymbols = typeof received === 'symbol' && typeof expected === 'symbol';
  const cause = bothSymbols ? symbolCause(received, expected) : typeCause(received, expected);
  return cause && cause.id !== 'type' ? { causes: [cause], doubtful: false } : undefined;
}

function slipInName(received: string, expected: string): Slip | undefined {
  const areNames = NAME.test(received) && NAME.test(expected);
  const alike = readAlikeCauses(received, expected);
  if (alike.length > 0) {
    // `a` and `A` are two keys in a count of letters, as `1 2` and `12` are anywhere.
    const visible = alike.some(({ id }) => id === 'case' || id === 'inner-whitespace');
    return { causes: alike, doubtful: visible && (!areNames || expected.length <= 2) };
  }
  if (!areNames) return undefined;

  const [got, wanted] = [wordsOf(received), wordsOf(expected)];
  const joined = (words: string[]): string => words.map((word) => word.replace(/^\d+$/, '<$&>')).join('');
  if (joined(got) === joined(wanted)) {
    return spelled(
      'they differ only in case and separators',
      /^[_$]/.test(received) !== /^[_$]/.test(expected),
    );
  }
  const differing = got.flatMap((word, index) => (word === wanted[index] ? [] : [index]));
  const [index = 0] = differing;
  if (got.length !== wanted.length || differing.length !== 1) return undefined;
  return typoIn(got[index] as string, wanted[index] as string);
}

/** Short words, and a first or last letter, make another word too easily: `offsetX`, `data`, `employer`. */
function typoIn(got: string, wanted: string): Slip | undefined {
  const [short, long] = got.length < wanted.length ? [got, wanted] : [wanted, got];
  if (/\d/.test(got + wanted) || short.length < 3) return undefined;
  const at = commonPrefixLength(short, long);
  const inner = at > 0 && at < long.length - 1;
  if (long.length === short.length + 1 && long.slice(at + 1) === short.slice(at)) {
    const likely = (inner && long.length >= 5) || long[at] === long[at - 1] || long === `${short}s`;
    return likely ? spelled('one character differs', true) : undefined;
  }
  if (long.length !== short.length || !inner || long.length < 5) return undefined;
  if (long.slice(at + 1) === short.slice(at + 1))
    return long.length >= 7 ? spelled('one character differs', true) : undefined;
  const swapped = `${long.slice(0, at)}${long.charAt(at + 1)}${long.charAt(at)}${long.slice(at + 2)}`;
  return swapped === short ? spelled('two characters are swapped', true) : undefined;
}
