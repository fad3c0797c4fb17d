import { tagOf } from '../../text/tag.js';
import { LAST_YEAR, type Span } from '../calendar.js';
import type { Settings } from '../options.js';
import { quote } from '../quote.js';
import { OUT_OF_RANGE, readYear, spanOfFields } from './fields.js';
import { readInstant } from './instant.js';
import { readText } from './text.js';
import { Unreadable } from './unreadable.js';

/** A date that has been read, with what a message needs to show where its span came from. */
export interface ReadDate extends Span {
  label: string;
  /** Whether the span depends on the time zone. */
  isInstant: boolean;
}

type Role = 'birth date' | 'reference date';

type Reader = (value: never, settings: Settings) => Span;

interface YearMonth {
  daysInMonth: number;
  toPlainDate: (fields: { day: number }) => object;
}

function readYearNumber(year: number): Span {
  if (!Number.isInteger(year) || year < 0 || year > LAST_YEAR) {
    throw new Unreadable(`a number must be a whole year up to ${LAST_YEAR}. For a timestamp, pass a Date.`);
  }
  return spanOfFields({ year: readYear(String(year)) });
}

/** Temporal prints the ISO date whatever the value's calendar, while its fields follow that calendar. */
function readTemporalDate(value: object, settings: Settings): Span {
  const text = String(value);
  if (/^[+-]/.test(text)) throw new Unreadable(OUT_OF_RANGE);
  return readText(text.slice(0, 'YYYY-MM-DD'.length), settings);
}

function readYearMonth(value: YearMonth, settings: Settings): Span {
  const { first } = readTemporalDate(value.toPlainDate({ day: 1 }), settings);
  return { first, last: first + value.daysInMonth - 1 };
}

const INSTANT_READERS = new Map<string, Reader>([
  ['Date', (date: Date, { timeZone }) => readInstant(date, timeZone)],
  [
    'Temporal.Instant',
    (value: { epochMilliseconds: number }, { timeZone }) =>
      readInstant(new Date(value.epochMilliseconds), timeZone),
  ],
]);

const READERS = new Map<string, Reader>([
  ['String', readText],
  ['Number', readYearNumber],
  ['Temporal.PlainDate', readTemporalDate],
  ['Temporal.PlainDateTime', readTemporalDate],
  ['Temporal.ZonedDateTime', readTemporalDate],
  ['Temporal.PlainYearMonth', readYearMonth],
  ...INSTANT_READERS,
]);

export function hasDateType(value: unknown): boolean {
  return READERS.has(tagOf(value));
}

export function wrongTypeMessage(value: unknown, role: Role): string {
  const misplacedOptions = role === 'reference date' && tagOf(value) === 'Object';
  return (
    `Cannot read the ${role} ${quote(value)}: it must be a string, a year, a Date, ` +
    `or Temporal's PlainDate or PlainYearMonth.` +
    (misplacedOptions ? ' Options come after it; pass undefined for today.' : '')
  );
}

export function readDate(value: unknown, role: Role, settings: Settings): ReadDate {
  const tag = tagOf(value);
  const read = READERS.get(tag);
  if (!read) throw new TypeError(wrongTypeMessage(value, role));
  const label = quote(value);
  try {
    return { ...read(value as never, settings), label, isInstant: INSTANT_READERS.has(tag) };
  } catch (error) {
    throw error instanceof Unreadable
      ? new RangeError(`Cannot read the ${role} ${label}: ${error.message}`)
      : error;
  }
}

/** `now` comes from the caller, whose realm may have a fake clock that this one lacks. */
export function readReference(on: unknown, now: Date, settings: Settings): ReadDate {
  if (on !== undefined) return readDate(on, 'reference date', settings);
  return { ...readDate(now, 'reference date', settings), label: 'today' };
}
