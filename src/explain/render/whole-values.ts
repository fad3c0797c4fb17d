import { diffLinesUnified } from 'jest-diff';
import { format, type NewPlugin, plugins } from 'pretty-format';
import { isObject } from '../values/kinds.js';
import { reveal, truncate } from '../values/quote.js';
import type { Entry } from './entry.js';
import { type Line, styled } from './lines.js';

const EDITOR_CHARS = 10_000;
const FULL_DIFF_CHARS = 1_000_000;
/** jest-diff's time grows with the square of this. */
const FULL_DIFF_LINES = 4000;

/** A value in full, one field to a line. Undefined if it is longer than `limit`, or cannot be printed. */
function printWhole(value: unknown, limit: number): string | undefined {
  if (typeof value === 'string') return value.length <= limit ? value : undefined;
  let left = limit;
  // pretty-format has no bound on its total size, but asks each plugin about every value.
  const meter: NewPlugin = {
    test(part: unknown): boolean {
      left -= 8 + (typeof part === 'string' ? part.length : ArrayBuffer.isView(part) ? part.byteLength : 0);
      if (left < 0 || (isObject(part) && Array.isArray(part) && part.length > left))
        throw new RangeError('too long');
      return false;
    },
    serialize: () => '',
  };
  try {
    const text = format(value, {
      callToJSON: false,
      printBasicPrototype: false,
      plugins: [
        meter,
        plugins.AsymmetricMatcher,
        plugins.DOMElement,
        plugins.DOMCollection,
        plugins.Immutable,
      ],
    });
    return text.length <= limit ? text : undefined;
  } catch {
    return undefined;
  }
}

export interface Values {
  received: unknown;
  expected: unknown;
}

/**
 * Two bounded texts for an editor's own diff view: the whole values where a plain diff of them tells
 * the truth, and otherwise just the parts that differ.
 */
export function editorTexts(
  values: Values | undefined,
  entries: readonly Entry[],
): { actual: string; expected: string } {
  const actual = values && printWhole(values.received, EDITOR_CHARS);
  const expected = values && actual !== undefined ? printWhole(values.expected, EDITOR_CHARS) : undefined;
  if (actual !== undefined && expected !== undefined && actual !== expected) return { actual, expected };

  const listing = (side: 'received' | 'expected'): string => {
    const rows = entries.map(({ place, difference, problem }) => {
      const value = difference[side] ?? (side === 'received' ? `(${problem})` : '(nothing)');
      return place ? `${place}: ${value}` : value;
    });
    return truncate(rows.join('\n'), EDITOR_CHARS);
  };
  return { actual: listing('received'), expected: listing('expected') };
}

/** jest-diff's account of the whole values. It knows nothing of what the matcher ignores. */
export function fullDiff({ received, expected }: Values): Line[] {
  const [got, wanted] = [received, expected].map((value) => printWhole(value, FULL_DIFF_CHARS)?.split('\n'));
  if (!got || !wanted || Math.max(got.length, wanted.length) > FULL_DIFF_LINES) {
    return [[styled('dim', 'No full diff: a value cannot be printed, or takes more than 4,000 lines.')]];
  }
  const bare = (text: string): string => text;
  const colors = [
    'a',
    'b',
    'change',
    'common',
    'patch',
    'changeLineTrailingSpace',
    'commonLineTrailingSpace',
  ];
  const options = Object.fromEntries(colors.map((name) => [`${name}Color`, bare]));
  // GitHub Actions runs a line of output that starts with two colons as a command.
  const inert = (line: string): string => reveal(line).replace(/^( *)::/, '$1:\\x3a');
  return diffLinesUnified(wanted.map(inert), got.map(inert), options)
    .split('\n')
    .map((line) =>
      /^[-+]/.test(line)
        ? [styled(line.startsWith('-') ? 'expected' : 'received', line)]
        : line
          ? [line]
          : [],
    );
}
