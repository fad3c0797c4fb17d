import { tagOf } from '../../text/tag.js';
import type { Span } from '../calendar.js';
import { asLibraryDate, type LibraryDate } from '../library-date.js';
import type { Settings } from '../options.js';
import { quote } from '../quote.js';
import { OUT_OF_RANGE, spanOfFields } from './fields.js';
import { readInstant } from './instant.js';
import { readYearNumber } from './number.js';
import { readText } from './text.js';
import { Unreadable } from './unreadable.js';

/** A date that has been read, with what a message needs to show where its span came from. */
export interface ReadDate extends Span {
  label: string;
  /** Set if the span depends on the time zone. */
  instant: Date | undefined;
}

type Role = 'birth date' | 'reference date';

type Reader = (value: never, settings: Settings) => Span;

interface YearMonth {
  daysInMonth: number;
  toPlainDate: (fields: { day: number }) => object;
}

function readLibraryDate({ library, shown }: LibraryDate): Span {
  if (!shown) throw new Unreadable(`${library} holds it to be invalid. Check what it was made from.`);
  return spanOfFields(shown);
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

const READERS = new Map<string, Reader>([
  ['String', readText],
  ['Number', readYearNumber],
  ['Temporal.PlainDate', readTemporalDate],
  ['Temporal.PlainDateTime', readTemporalDate],
  ['Temporal.ZonedDateTime', readTemporalDate],
  ['Temporal.PlainYearMonth', readYearMonth],
]);

/** The Date for a value whose day depends on the time zone. */
function instantOf(value: unknown): Date | undefined {
  const tag = tagOf(value);
  if (tag === 'Temporal.Instant') return new Date((value as { epochMilliseconds: number }).epochMilliseconds);
  return tag === 'Date' ? (value as Date) : undefined;
}

function readerOf(value: unknown): ((settings: Settings) => Span) | undefined {
  const instant = instantOf(value);
  if (instant) return ({ timeZone }) => readInstant(instant, timeZone);
  const made = asLibraryDate(value);
  if (made) return () => readLibraryDate(made);
  const read = READERS.get(tagOf(value));
  return read && ((settings) => read(value as never, settings));
}

export function hasDateType(value: unknown): boolean {
  return readerOf(value) !== undefined;
}

export function wrongTypeMessage(value: unknown, role: Role): string {
  const misplacedOptions = role === 'reference date' && tagOf(value) === 'Object';
  return (
    `Cannot read the ${role} ${quote(value)}: it must be a string, a year, a Date, ` +
    `Temporal's PlainDate or PlainYearMonth, or a date of dayjs, moment or Luxon.` +
    (misplacedOptions ? ' Options come after it; pass undefined for today.' : '')
  );
}

export function readDate(value: unknown, role: Role, settings: Settings): ReadDate {
  const read = readerOf(value);
  if (!read) throw new TypeError(wrongTypeMessage(value, role));
  const label = quote(value);
  try {
    return { ...read(settings), label, instant: instantOf(value) };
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
