import { type Day, formatDay, formatSpan } from '../calendar.js';
import { midnightNotes } from '../midnight.js';
import type { Settings } from '../options.js';
import { type Measurement, rangeBetween } from '../range.js';
import type { ReadDate } from '../read/date.js';

/** `1 year`, `72-73 years`. */
export function withUnit(age: number | string, { unit }: Settings): string {
  return `${age} ${String(age) === '1' ? unit.slice(0, -1) : unit}`;
}

type Row = [name: string, value: string, source: string];

function align(rows: Row[]): string[] {
  const width = (column: 0 | 1): number => Math.max(...rows.map((row) => row[column].length));
  return rows.map(
    ([name, value, source]) => `${name.padEnd(width(0))}  ${value.padEnd(width(1))}  ${source}`,
  );
}

function dateRow(name: string, date: ReadDate, { timeZone }: Settings): Row {
  const zone = date.instant ? ` in ${timeZone ?? 'the local time zone'}` : '';
  return [name, date.label, formatSpan(date) + zone];
}

function ageRows({ born, on, age, settings }: Measurement): Row[] {
  const row = (name: string, amount: number, from: Day, to: Day): Row => [
    name,
    withUnit(amount, settings),
    to < from ? 'as the two spans overlap' : `from ${formatDay(from)} to ${formatDay(to)}`,
  ];
  if (born.first === born.last && on.first === on.last) return [row('age', age.minAge, born.first, on.first)];
  return [row('youngest', age.minAge, born.last, on.first), row('oldest', age.maxAge, born.first, on.last)];
}

function leapDayNote({ born, on, age, settings }: Measurement): string[] {
  const leapDay = settings.leapDay === 'march-1' ? 'february-28' : 'march-1';
  const { range } = rangeBetween(born, on, { ...settings, leapDay });
  if (range === age.range) return [];
  return [`With ${settings.spell('leapDay', leapDay)} the age would be ${withUnit(range, settings)}.`];
}

/** A failure message: the headline, each date's span, how the range follows, and any advice. */
export function showWorking(headline: string, measurement: Measurement, advice: string[] = []): string {
  const { born, on, settings } = measurement;
  const table = align([
    dateRow('born', born, settings),
    dateRow('on', on, settings),
    ...ageRows(measurement),
  ]);
  const paragraphs = [table, [...advice, ...leapDayNote(measurement), ...midnightNotes(measurement)]]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map((line) => `  ${line}`).join('\n'));
  return [headline, ...paragraphs].join('\n\n');
}
