import { type Span, spanOfYears } from '../calendar.js';
import type { Settings } from '../options.js';
import { refuseDualYear } from './dual-year.js';
import { OUT_OF_RANGE, spanOfFields } from './fields.js';
import { readNumericDate } from './numeric-date.js';
import { withoutTime } from './timestamp.js';
import { NO_YEAR, UNKNOWN_FORM, Unreadable } from './unreadable.js';
import { refuseVague } from './vague.js';
import { readWordedDate } from './worded-date.js';

const MASKED_YEAR = /^(?:\d{3}X|\d\dXX|\dXXX)$/i;
const DECADE = /^(?:the )?(\d{3})0['’]?s$/i;
const MASKED_TAIL = /(?<=^\d{4}(?:-\d\d)?)(?:-XX){1,2}$/i;
/** ISO 8601 signs a year of six digits, and Wikidata signs every year. */
const SIGNED_YEAR = /^\+(?:00(?=\d{4}(?:\d{4})?\b)|0*(?=\d{4}-))/;
const COMPACT = /^(\d{4})(\d\d)(\d\d)$/;
/** Chinese, Japanese and Korean mark the year, the month and the day, and may add "born". */
const MARKED =
  /^(\d{4}) ?[年년](?: ?(\d\d?) ?[月월](?: ?(\d\d?) ?[日号號일])?)?(?: ?(?:生まれ|生|생))?(?= |$)/;
const ORDINAL = /(?<=(?<!\d)\d\d?)(?:st|nd|rd|th)\b/gi;
// A comma between digits is no separator before a group of three: 1,943 is not January 943.
const SEPARATOR = / ?(?:\.,|[-/.'’]|,(?!\d{3}\b)) ?| |(?<=\d)(?=\p{L})|(?<=\p{L})(?=\d)/u;

/** Forms that the readers would take for something else, or refuse for the wrong cause. */
const REFUSED: [form: RegExp, cause: string][] = [
  [/^--\d\d(?:-?\d\d)?$|^[X?]{4}-\d\d/i, NO_YEAR],
  [/^-\d{4,}-\d\d|\d ?B\.?C\.?(?:E\.?)?$/i, OUT_OF_RANGE],
  [/\d ?[年月년월]/, 'it must be a year of the Western calendar, a month and a day, as in 1943年5月2日.'],
  [/^\d{4} or \d{4}$/i, 'it has two years. Write an interval with a slash, as in 1940/1945.'],
  [
    /^\d{4}(?! ?([-/]) ?\d\d? ?\1)[^\d\p{L}]+\d\d? ?[-/] ?\d\d?$/u,
    'its separators differ, so it may be a day or a run of months. Write a day as 1943-05-07, and months as 1943-05/1943-07.',
  ],
];

/** `194X`, `19XX` and `1940s`. */
function readYears(text: string): Span | undefined {
  const masked = text.replace(DECADE, '$1X');
  if (masked !== text && masked.endsWith('0X')) {
    throw new Unreadable(
      `it is ambiguous: a decade or a century? Write ${masked} for the decade, or ${masked.slice(0, 2)}XX for the century.`,
    );
  }
  if (!MASKED_YEAR.test(masked)) return undefined;
  return spanOfYears(Number(masked.replace(/X/gi, '0')), Number(masked.replace(/X/gi, '9')));
}

/** A year from 1300 on cannot pass for a month and a day, so `dateOrder` never changes a valid YYYYMMDD. */
function withSeparators(text: string, { dateOrder, spell }: Settings): string {
  const month = Number(COMPACT.exec(text)?.[2] ?? 0);
  if (month <= 12) return text.replace(COMPACT, '$1-$2-$3');
  if (dateOrder) return text.replace(/^(\d\d)(\d\d)/, '$1-$2-');
  throw new Unreadable(
    `eight digits are read as YYYYMMDD, and there is no month ${month}. ` +
      `If the year comes last, use ${spell('dateOrder', 'dmy')} or ${spell('dateOrder', 'mdy')}.`,
  );
}

function withoutMarks(text: string): string {
  return text.replace(MARKED, (_, year: string, month?: string, day?: string) =>
    [year, month, day].filter(Boolean).join('-'),
  );
}

/** Reads tidied text that is no interval. */
export function readSingleDate(text: string, settings: Settings): Span {
  const years = readYears(text);
  if (years) return years;
  const written = withoutTime(withoutMarks(text).replace(SIGNED_YEAR, '')).replace(MASKED_TAIL, '');
  for (const [form, cause] of REFUSED) if (form.test(written)) throw new Unreadable(cause);
  refuseVague(written);
  refuseDualYear(written);

  const date = withSeparators(written, settings);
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
