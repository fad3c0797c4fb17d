import { type Span, spanOfYears } from '../calendar.js';
import type { Settings } from '../options.js';
import { spanOfFields } from './fields.js';
import { readNumericDate } from './numeric-date.js';
import { withoutTime } from './timestamp.js';
import { UNKNOWN_FORM, Unreadable } from './unreadable.js';
import { readWordedDate } from './worded-date.js';

/** Well above two timestamps with zone names. It bounds the work of the patterns. */
const LONGEST = 200;

const MASKED_YEAR = /^(?:\d{3}X|\d\dXX|\dXXX)$/i;
const MASKED_TAIL = /(?<=^\d{4}(?:-\d\d)?)(?:-XX){1,2}$/i;
const EXPANDED_YEAR = /^\+00(?=\d{4})/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)$/;
const DECADE = /^(\d{3})0['’]?s$/i;
const WORDED_INTERVAL = /^(\d{4}) (?:to|or) (\d{4})$/i;
const ORDINAL = /(?<=(?<!\d)\d\d?)(?:st|nd|rd|th)\b/gi;
// A comma between digits is no separator before a group of three: 1,943 is not January 943.
const SEPARATOR = / ?(?:\.,|[-/.'’]|,(?!\d{3}\b)) ?| |(?<=\d)(?=\p{L})|(?<=\p{L})(?=\d)/u;
const HAS_YEAR = /\d[\dX]{3}/i;

/** Evens out what keyboards and word processors vary: wide digits, dashes, spaces and invisible marks. */
function tidy(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/[\p{Pd}\u2212]/gu, '-')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Spans that people write in words. They are not read: the 1900s may be a decade or a century. */
function refuseWordedSpan(text: string): void {
  if (DECADE.test(text)) throw new Unreadable(`write a decade as ${text.replace(DECADE, '$1X')}.`);
  if (WORDED_INTERVAL.test(text))
    throw new Unreadable(`write an interval with a slash, as in ${text.replace(WORDED_INTERVAL, '$1/$2')}.`);
}

function withSeparators(text: string): string {
  const month = Number(COMPACT.exec(text)?.[2]);
  if (month > 12) throw new Unreadable(`eight digits are read as YYYYMMDD, and there is no month ${month}.`);
  return text.replace(COMPACT, '$1-$2-$3');
}

function readSingleDate(text: string, settings: Settings): Span {
  if (MASKED_YEAR.test(text)) {
    return spanOfYears(Number(text.replace(/X/gi, '0')), Number(text.replace(/X/gi, '9')));
  }
  refuseWordedSpan(text);
  const date = withSeparators(withoutTime(text).replace(EXPANDED_YEAR, '').replace(MASKED_TAIL, ''));
  const plain = date.replace(ORDINAL, '');
  const parts = plain.replace(/\.$/, '').split(SEPARATOR);
  if (parts.every((part) => /^\d+$/.test(part))) {
    // An ordinal is a day, and reading by position could take it for the month.
    if (plain !== date)
      throw new Unreadable('it has an ordinal day but no month name. Write it as 1st May 1943.');
    return spanOfFields(readNumericDate(parts, settings));
  }
  if (parts.every((part) => /^(?:\d+|\p{L}+)$/u.test(part))) return readWordedDate(parts);
  throw new Unreadable(UNKNOWN_FORM);
}

export function readText(input: string, settings: Settings): Span {
  const text = tidy(input);
  if (text === '') throw new Unreadable('it is empty. Give at least a year, such as 1943.');
  if (text.length > LONGEST) throw new Unreadable(UNKNOWN_FORM);

  // A slash marks an interval only with a year on each side: 1943/5 is a month.
  const ends = text.split(/ ?\/ ?(?![^[]*\])/);
  if (ends.length !== 2 || !ends.every((end) => HAS_YEAR.test(end))) return readSingleDate(text, settings);

  const [start, end] = ends.map((part) => readSingleDate(part, settings)) as [Span, Span];
  if (end.last < start.first)
    throw new Unreadable('the interval ends before it starts. Put the earlier date first.');
  return { first: start.first, last: end.last };
}
