import { type Day, firstDayWhere, formatDay, LAST_YEAR, type Span, spanOfYears } from '../calendar.js';
import { countAge } from '../count.js';
import type { Measurement } from '../range.js';
import { withUnit } from './working.js';

const END_OF_CALENDAR = spanOfYears(LAST_YEAR, LAST_YEAR).last;

const yearOf = (day: Day): string => formatDay(day).slice(0, 'YYYY'.length);
const monthOf = (day: Day): string => formatDay(day).slice(0, 'YYYY-MM'.length);

/** The least precision that tells which side of a change a day of `span` is on. `change` is the first day after. */
function precisionToSettle(span: Span, change: Day, date: string): string {
  const splits = (periodOf: typeof yearOf): boolean => periodOf(change - 1) === periodOf(change);
  const covers = (periodOf: typeof yearOf): boolean => periodOf(span.first) !== periodOf(span.last);
  const knowing = (part: string): string => `Knowing the ${part} of ${date} would settle it`;

  if (!splits(yearOf)) return `${knowing('year')}.`;
  if (!covers(monthOf)) return `${knowing('day')}.`;
  if (!covers(yearOf)) {
    return splits(monthOf)
      ? `${knowing('month')}, except in ${monthOf(change)}, which needs the day.`
      : `${knowing('month')}.`;
  }
  const dayToo = splits(monthOf) ? ` (and in ${monthOf(change)} the day)` : '';
  return `${knowing('year')}, except in ${yearOf(change)}, which needs the month${dayToo}.`;
}

/** When the age is reached, if that is within the calendar. */
export function whenReached(least: number, { born, settings }: Measurement): string[] {
  const dayFor = (birth: Day): Day =>
    firstDayWhere({ first: birth, last: END_OF_CALENDAR }, (on) => countAge(birth, on, settings) >= least);
  const [soonest, latest] = [dayFor(born.first), dayFor(born.last)];
  if (latest > END_OF_CALENDAR) return [];
  const when =
    soonest === latest
      ? `on ${formatDay(soonest)}`
      : `between ${formatDay(soonest)} and ${formatDay(latest)}`;
  return [`The age of ${withUnit(least, settings)} is reached ${when}.`];
}

/** For dates that leave "at least this age" open: where the answer changes, and what precision would tell. */
export function howToSettle(least: number, measurement: Measurement): string[] {
  const { born, on, settings } = measurement;
  if (on.first === on.last) {
    const tooLate = firstDayWhere(born, (birth) => countAge(birth, on.first, settings) < least);
    return [
      `The age is at least ${withUnit(least, settings)} only for a birth on or before ${formatDay(tooLate - 1)}.`,
      precisionToSettle(born, tooLate, 'birth'),
    ];
  }
  if (born.first === born.last) {
    const reached = firstDayWhere(on, (day) => countAge(born.first, day, settings) >= least);
    return [...whenReached(least, measurement), precisionToSettle(on, reached, 'the reference date')];
  }
  return [
    ...whenReached(least, measurement),
    'Both dates are partial. Knowing both to the day would settle it.',
  ];
}
