import { countOf } from '../text/count.js';
import { firstDayWhere, formatDay } from './calendar.js';
import { countAge } from './count.js';
import type { Settings } from './options.js';
import type { ReadDate } from './read/date.js';

export interface BirthDates {
  /** The first birth date with that age, as YYYY-MM-DD. A day earlier gives a greater age. */
  earliest: string;
  /** The last birth date with that age, as YYYY-MM-DD. A day later has not reached it. */
  latest: string;
}

/** Searches with `countAge` itself, so that the inverse cannot disagree with it at a month's end. */
export function findBirthDates(age: number, on: ReadDate, settings: Settings): BirthDates {
  // Day -1 is the eve of the year 0000: an answer there means that the true one is out of range.
  const births = { first: -1, last: on.last };
  const earliest = firstDayWhere(births, (born) => countAge(born, on.last, settings) <= age);
  const latest = firstDayWhere(births, (born) => countAge(born, on.first, settings) < age) - 1;

  const wanted = `an age of ${countOf(age, settings.unit.slice(0, -1))}`;
  if (earliest < 0)
    throw new RangeError(`The birth dates for ${wanted} on ${on.label} start before the year 0000.`);
  if (latest < earliest) {
    throw new RangeError(
      `No birth date gives ${wanted} throughout ${on.label}. Give the reference date to the day.`,
    );
  }
  return { earliest: formatDay(earliest), latest: formatDay(latest) };
}
