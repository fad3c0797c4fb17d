import { type Span, toCalendarDate, toDay, weekdayOf } from '../calendar.js';
import { spanOfFields } from './fields.js';
import { WEEKDAYS } from './names.js';
import { Unreadable } from './unreadable.js';

/** The calendar day of an instant in a time zone, or in the local one. */
export function readInstant(date: Date, timeZone: string | undefined): Span {
  if (Number.isNaN(date.getTime()))
    throw new Unreadable('it is an invalid Date. Check what it was made from.');
  if (timeZone === undefined) {
    return spanOfFields({ year: date.getFullYear(), month: date.getMonth() + 1, day: date.getDate() });
  }

  // Engines differ on eras and on days before 1582, but not on weekdays, and no zone is two days from UTC.
  const utcDay = toDay({
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
  });
  const weekday = new Intl.DateTimeFormat('en-US', { timeZone, weekday: 'long' }).format(date);
  const day = [utcDay - 1, utcDay + 1].find((near) => WEEKDAYS[weekdayOf(near)] === weekday) ?? utcDay;
  return spanOfFields(toCalendarDate(day));
}
