import { formatDay, LAST_YEAR, type Span, toDay } from '../calendar.js';
import { readYear, spanOfFields } from './fields.js';
import { Unreadable } from './unreadable.js';

/** Day 0 of the spreadsheets that count from 1900. */
const SERIAL_EPOCH = toDay({ year: 1899, month: 12, day: 30 });

/** What a number that is no year may have been meant as, going by its size. */
function adviceFor(number: number): string {
  const digits = String(Math.trunc(number));
  if (/^-?\d{9,}$/.test(digits)) return ' For a timestamp, pass a Date.';
  if (/^\d{5}$/.test(digits)) {
    const day = formatDay(SERIAL_EPOCH + Number(digits));
    return ` If it is a spreadsheet's serial, counted from 1900, pass the date as text: '${day}'.`;
  }
  if (/^\d{4}(?:0[1-9]|1[0-2])$/.test(digits))
    return ` If these are a year and a month, pass them as text: '${digits.slice(0, 4)}-${digits.slice(4)}'.`;
  if (/^\d{7,8}$/.test(digits))
    return ` If these are the digits of a date, pass them as text: '${digits.padStart(8, '0')}'.`;
  return '';
}

export function readYearNumber(year: number): Span {
  if (!Number.isInteger(year) || year < 0 || year > LAST_YEAR)
    throw new Unreadable(`a number must be a whole year up to ${LAST_YEAR}.${adviceFor(year)}`);
  return spanOfFields({ year: readYear(String(year)) });
}
