import { type Day, isLeapYear, toCalendarDate } from './calendar.js';
import type { Settings } from './options.js';

export type CountingRules = Pick<Settings, 'unit' | 'leapDay'>;

function completedMonths(bornDay: Day, onDay: Day, leapDay: Settings['leapDay']): number {
  const born = toCalendarDate(bornDay);
  const on = toCalendarDate(onDay);
  const movesToThe28th =
    leapDay === 'february-28' &&
    born.month === 2 &&
    born.day === 29 &&
    on.month === 2 &&
    !isLeapYear(on.year);
  const dueDay = movesToThe28th ? 28 : born.day;
  return (on.year - born.year) * 12 + (on.month - born.month) - (on.day < dueDay ? 1 : 0);
}

/**
 * Completed units from one day to another, or 0 before the birth.
 * It never falls as `on` moves later, nor rises as `born` does. Ranges and searches rely on that.
 */
export function countAge(born: Day, on: Day, { unit, leapDay }: CountingRules): number {
  if (on <= born) return 0;
  if (unit === 'days') return on - born;
  if (unit === 'weeks') return Math.floor((on - born) / 7);
  const months = completedMonths(born, on, leapDay);
  return unit === 'months' ? months : Math.floor(months / 12);
}
