import { daysInMonth, LAST_YEAR, type Span, spanOfYears, toDay } from '../calendar.js';
import { MONTHS } from './names.js';
import { Unreadable } from './unreadable.js';

/** The parts of a date, not yet checked. A day comes only with a month. */
export interface Fields {
  year: number;
  month?: number | undefined;
  day?: number | undefined;
}

export const OUT_OF_RANGE = `its year is outside 0000 to ${LAST_YEAR}.`;

/** The year that these digits name. Fewer than three would leave the century to a guess. */
export function readYear(digits: string): number {
  if (/^(?:\d{4}|[1-9]\d\d)$/.test(digits)) return Number(digits);
  if (digits.length > 2) throw new Unreadable(`${digits} is not a year. Write the year with four digits.`);
  const year = digits.padStart(2, '0');
  throw new Unreadable(
    `${digits} would be a two-digit year, which has no century. Write all four digits, as in 19${year} or 20${year}.`,
  );
}

export function spanOfFields({ year, month, day }: Fields): Span {
  if (year < 0 || year > LAST_YEAR) throw new Unreadable(OUT_OF_RANGE);
  if (month === undefined) return spanOfYears(year, year);
  if (month < 1 || month > 12) throw new Unreadable(`there is no month ${month}. Months run from 1 to 12.`);

  const length = daysInMonth(year, month);
  if (day !== undefined && (day < 1 || day > length)) {
    const name = `${MONTHS[month - 1]} ${String(year).padStart(4, '0')}`;
    throw new Unreadable(`there is no day ${day} in ${name}, which has ${length} days.`);
  }
  return { first: toDay({ year, month, day: day ?? 1 }), last: toDay({ year, month, day: day ?? length }) };
}
