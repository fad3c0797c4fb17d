import { type Span, weekdayOf } from '../calendar.js';
import { quote } from '../quote.js';
import { type Fields, readYear, spanOfFields } from './fields.js';
import { indexOfName, MONTHS, WEEKDAYS } from './names.js';
import { NO_YEAR, UNKNOWN_FORM, Unreadable, YEAR_IN_THE_MIDDLE } from './unreadable.js';

function readDayAndYear(numbers: string[]): Omit<Fields, 'month'> {
  const [year, ...otherYears] = numbers.filter((digits) => digits.length > 2);
  const days = numbers.filter((digits) => digits.length <= 2);
  if (otherYears.length > 0 || numbers.length > 2) throw new Unreadable(UNKNOWN_FORM);
  if (year !== undefined)
    return { year: readYear(year), day: days[0] === undefined ? undefined : Number(days[0]) };

  const shortYear = days.find((digits) => Number(digits) > 31) ?? days[1];
  if (shortYear === undefined) throw new Unreadable(NO_YEAR);
  return { year: readYear(shortYear) };
}

function checkWeekday(span: Span, weekday: number): void {
  if (span.first !== span.last) throw new Unreadable('it has a weekday but no day of the month.');
  const actual = weekdayOf(span.first);
  if (actual !== weekday)
    throw new Unreadable(`that day is a ${WEEKDAYS[actual]}, not a ${WEEKDAYS[weekday]}.`);
}

/** Reads a date whose month is a name, such as `Sat, 1st of May 1943`. The name settles the order. */
export function readWordedDate(parts: string[]): Span {
  const numbers = parts.filter((part) => /^\d/.test(part));
  const words = parts.filter((part) => !numbers.includes(part) && !/^(the|of)$/i.test(part));
  const weekday = indexOfName(WEEKDAYS, words[0] ?? '');
  const [name, ...otherWords] = weekday < 0 ? words : words.slice(1);
  if (name === undefined || otherWords.length > 0) throw new Unreadable(UNKNOWN_FORM);

  const month = indexOfName(MONTHS, name) + 1;
  if (month === 0) {
    const couldBeMonth = numbers.length > 0 && numbers.length < 3 && name.length > 2;
    throw new Unreadable(couldBeMonth ? `${quote(name)} is not an English month name.` : UNKNOWN_FORM);
  }
  const fields = readDayAndYear(numbers);
  // In May 1910/15 the last number may be a second year.
  const [, middle = ''] = parts.filter((part) => part === name || numbers.includes(part));
  if (fields.day !== undefined && numbers.includes(middle) && middle.length > 2)
    throw new Unreadable(YEAR_IN_THE_MIDDLE);
  const span = spanOfFields({ ...fields, month });
  if (weekday >= 0) checkWeekday(span, weekday);
  return span;
}
