import type { Settings } from '../options.js';
import { type Fields, readYear } from './fields.js';
import { MONTHS } from './names.js';
import { NO_YEAR, UNKNOWN_FORM, Unreadable, YEAR_IN_THE_MIDDLE } from './unreadable.js';

/** What databases write for a month or a day that is not known. */
const UNKNOWN = '00';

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
  const tooLargeForADay = parts.find((part) => Number(part) > 31);
  if (tooLargeForADay === undefined && parts.length === 2) throw new Unreadable(NO_YEAR);
  return tooLargeForADay ?? parts.at(-1) ?? '';
}

/** `parts` has the month first. */
function readMonthAndDay(year: number, parts: string[]): Fields {
  if (!parts.includes(UNKNOWN)) {
    const [month, day] = parts.map(Number);
    return { year, month, day };
  }
  const [month, day = UNKNOWN] = parts;
  if (year === 0)
    throw new Unreadable('its year is 0000, which databases write for a date that is not known.');
  if (day !== UNKNOWN)
    throw new Unreadable('it has a day but no month. Give the month too, or the year alone.');
  return { year, month: month === UNKNOWN ? undefined : Number(month) };
}

/** The month and the day of `00.05.1943` or `05/00/1943`. */
function orderPartial(parts: string[], { dateOrder, spell }: Settings): string[] {
  if (dateOrder === 'dmy') return parts.toReversed();
  if (dateOrder === 'mdy' || parts.every((part) => part === UNKNOWN)) return parts;
  throw new Unreadable(
    `it is ambiguous: is 00 the day or the month? Use ${spell('dateOrder', 'dmy')} or ${spell('dateOrder', 'mdy')}.`,
  );
}

/** `1940/45` and `1940-45`. */
function refuseShortYears([first = '', second = '', third]: string[]): void {
  const later = first.slice(0, 2) + second;
  if (third !== undefined || first.length !== 4 || second.length !== 2) return;
  if (Number(second) > 12 && later > first)
    throw new Unreadable(
      `there is no month ${second}. For an interval, write both years in full: ${first}/${later}.`,
    );
}

/** Reads one to three numbers. A year that comes first is always followed by the month. */
export function readNumericDate(parts: string[], settings: Settings): Fields {
  const years = parts.filter(isYear);
  if (parts.length === 2 && parts.every((part) => part.length === 4)) {
    throw new Unreadable(`it has two years. Write an interval with a slash, as in ${years.join('/')}.`);
  }
  if (years.length > 1 || parts.length > 3) throw new Unreadable(UNKNOWN_FORM);
  refuseShortYears(parts);

  const digits = years[0] ?? likeliestYear(parts);
  if (digits.length === 3 && parts.length > 1) {
    throw new Unreadable(
      `its year, ${digits}, has three digits, so one may be missing or split off. ` +
        `Write all four together, or 0${digits} for the year ${Number(digits)}.`,
    );
  }
  const year = readYear(digits);
  const others = parts.filter((part) => part !== digits);
  if (parts[0] === digits || others.length < 2) return readMonthAndDay(year, others);
  if (parts[2] !== digits) throw new Unreadable(YEAR_IN_THE_MIDDLE);
  if (others.includes(UNKNOWN)) return readMonthAndDay(year, orderPartial(others, settings));
  return { year, ...orderDayAndMonth(Number(others[0]), Number(others[1]), settings) };
}
