import { tagOf } from '../text/tag.js';
import type { CalendarDate } from './calendar.js';

/** A dayjs or moment object, typed without needing either library. */
export interface MomentLike {
  isValid(): boolean;
  year(): number;
  month(): number;
  date(): number;
}

/** A DateTime of Luxon. */
export interface LuxonDateTime extends Readonly<CalendarDate> {
  readonly isValid: boolean;
}

/** What each library's dates carry, whichever version or copy of the library made them. */
interface Marks {
  isLuxonDateTime?: unknown;
  _isAMomentObject?: unknown;
  $d?: unknown;
}

export interface LibraryDate {
  library: 'dayjs' | 'moment' | 'Luxon';
  /** The day in the object's own zone. Undefined if the object is invalid. */
  shown: CalendarDate | undefined;
}

/** Undefined for anything but a date of dayjs, moment or Luxon. */
export function asLibraryDate(value: unknown): LibraryDate | undefined {
  if (tagOf(value) !== 'Object') return undefined;
  const { isLuxonDateTime, _isAMomentObject: isMoment, $d: heldByDayjs } = value as Marks;
  if (isLuxonDateTime) {
    const { isValid, year, month, day } = value as LuxonDateTime;
    return { library: 'Luxon', shown: isValid ? { year, month, day } : undefined };
  }
  const date = value as MomentLike;
  // A structured clone keeps the marks and loses the methods.
  if (!(isMoment || tagOf(heldByDayjs) === 'Date') || typeof date.isValid !== 'function') return undefined;
  return {
    library: isMoment ? 'moment' : 'dayjs',
    shown: date.isValid() ? { year: date.year(), month: date.month() + 1, day: date.date() } : undefined,
  };
}
