import type { Span } from '../calendar.js';
import type { Settings } from '../options.js';
import { refuseDualYear } from './dual-year.js';
import { endsOf } from './interval.js';
import { readSingleDate } from './single-date.js';
import { UNKNOWN_FORM, Unreadable } from './unreadable.js';

/** Well above two timestamps with zone names. It bounds the work of the patterns. */
const LONGEST = 200;

/** Evens out what keyboards and word processors vary: wide digits, dashes, spaces and invisible marks. */
function tidy(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[\p{Pd}\u2212]/gu, '-')
    .replace(/\s+/g, ' ')
    .trim();
}

export function readText(input: string, settings: Settings): Span {
  const text = tidy(input);
  if (text === '') throw new Unreadable('it is empty. Give at least a year, such as 1943.');
  if (text.length > LONGEST) throw new Unreadable(UNKNOWN_FORM);

  const ends = endsOf(text);
  if (!ends) return readSingleDate(text, settings);

  refuseDualYear(text);
  const [start, end] = ends.map((part) => readSingleDate(part, settings)) as [Span, Span];
  if (end.last < start.first)
    throw new Unreadable('the interval ends before it starts. Put the earlier date first.');
  return { first: start.first, last: end.last };
}
