// Arithmetic on the proleptic Gregorian calendar. It uses no Date, so no time zone or fake clock can reach it.

/** A calendar day, as the number of days since 0000-01-01. */
export type Day = number;

/** The days that a date may stand for, both ends included. */
export interface Span {
  first: Day;
  last: Day;
}

export interface CalendarDate {
  year: number;
  month: number;
  day: number;
}

export const LAST_YEAR = 9999;

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return isLeapYear(year) ? 29 : 28;
  return [4, 6, 9, 11].includes(month) ? 30 : 31;
}

function newYearsDay(year: number): Day {
  return year * 365 + Math.ceil(year / 4) - Math.ceil(year / 100) + Math.ceil(year / 400);
}

export function toDay({ year, month, day }: CalendarDate): Day {
  let total = newYearsDay(year) + day - 1;
  for (let earlier = 1; earlier < month; earlier++) total += daysInMonth(year, earlier);
  return total;
}

export function toCalendarDate(day: Day): CalendarDate {
  let year = Math.floor(day / 365.2425) + 1;
  while (newYearsDay(year) > day) year--;
  let rest = day - newYearsDay(year);
  let month = 1;
  while (rest >= daysInMonth(year, month)) rest -= daysInMonth(year, month++);
  return { year, month, day: rest + 1 };
}

/** 0 for Sunday. */
export function weekdayOf(day: Day): number {
  return (((day + 6) % 7) + 7) % 7;
}

export function spanOfYears(firstYear: number, lastYear: number): Span {
  return { first: newYearsDay(firstYear), last: newYearsDay(lastYear + 1) - 1 };
}

/** YYYY-MM-DD. */
export function formatDate(date: CalendarDate): string {
  const pad = (part: number, width: number): string => String(part).padStart(width, '0');
  return `${pad(date.year, 4)}-${pad(date.month, 2)}-${pad(date.day, 2)}`;
}

export function formatDay(day: Day): string {
  return formatDate(toCalendarDate(day));
}

export function formatSpan({ first, last }: Span): string {
  return first === last ? formatDay(first) : `${formatDay(first)} to ${formatDay(last)}`;
}

/** The first day of `span` that passes, or the day after it. Once `test` passes it must go on passing. */
export function firstDayWhere(span: Span, test: (day: Day) => boolean): Day {
  let [low, high] = [span.first, span.last + 1];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
