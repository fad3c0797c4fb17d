import type { Settings } from '../options.js';
import { type Fields, readYear } from './fields.js';
import { MONTHS } from './names.js';
import { UNKNOWN_FORM, Unreadable } from './unreadable.js';

const isYear = (digits: string): boolean => digits.length > 2;
const isMonth = (value: number): boolean => value >= 1 && value <= 12;

function orderDayAndMonth(
  first: number,
  second: number,
  { dateOrder, spell }: Settings,
): Omit<Fields, 'year'> {
  const readings = { dmy: { day: first, month: second }, mdy: { month: first, day: second } };
  if (dateOrder) {
    const { month } = readings[dateOrder];
    if (isMonth(month)) return readings[dateOrder];
    throw new Unreadable(
      `${spell('dateOrder', dateOrder)} makes ${month} the month, and there is no month ${month}.`,
    );
  }
  if (!isMonth(first) && !isMonth(second)) {
    throw new Unreadable(`neither ${first} nor ${second} is a month. Months run from 1 to 12.`);
  }
  if (!isMonth(first) || first === second) return readings.dmy;
  if (!isMonth(second)) return readings.mdy;
  throw new Unreadable(
    `it is ambiguous: day or month first? ` +
      `Use ${spell('dateOrder', 'dmy')} for ${first} ${MONTHS[second - 1]}, ` +
      `or ${spell('dateOrder', 'mdy')} for ${second} ${MONTHS[first - 1]}.`,
  );
}

/** Which number to call the year, when none is long enough to be one. */
function likeliestYear(parts: string[]): string {
  return parts.find((part) => Number(part) > 31) ?? parts.at(-1) ?? '';
}

/** Reads one to three numbers. A year that comes first is always followed by the month. */
export function readNumericDate(parts: string[], settings: Settings): Fields {
  const years = parts.filter(isYear);
  if (parts.length === 2 && parts.every((part) => part.length === 4)) {
    throw new Unreadable(`it has two years. Write an interval with a slash, as in ${years.join('/')}.`);
  }
  if (years.length > 1 || parts.length > 3) throw new Unreadable(UNKNOWN_FORM);

  const digits = years[0] ?? likeliestYear(parts);
  const year = readYear(digits);
  const [first, second] = parts.filter((part) => part !== digits).map(Number);
  if (parts[0] === digits || first === undefined || second === undefined) {
    return { year, month: first, day: second };
  }
  if (parts[2] !== digits) throw new Unreadable('its year is in the middle. Put the year first or last.');
  return { year, ...orderDayAndMonth(first, second, settings) };
}
