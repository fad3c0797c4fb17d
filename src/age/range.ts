import { formatSpan, type Span } from './calendar.js';
import { countAge, type CountingRules } from './count.js';
import { midnightNotes } from './midnight.js';
import type { Settings } from './options.js';
import { type ReadDate, readDate, readReference } from './read/date.js';

export interface AgeDetails {
  /** The age for the latest birth on the earliest reference day, or 0 if the spans overlap. */
  minAge: number;
  /** The age for the earliest birth on the latest reference day. */
  maxAge: number;
  /** `'72'` or `'72-73'`. */
  range: string;
  /** The age if `minAge` and `maxAge` agree, and otherwise undefined. */
  precise: number | undefined;
}

/** An age, and everything it follows from. */
export interface Measurement {
  born: ReadDate;
  on: ReadDate;
  settings: Settings;
  age: AgeDetails;
}

export function rangeOf(minAge: number, maxAge: number): AgeDetails {
  const precise = minAge === maxAge ? minAge : undefined;
  return { minAge, maxAge, range: precise === undefined ? `${minAge}-${maxAge}` : String(precise), precise };
}

export function rangeBetween(born: Span, on: Span, rules: CountingRules): AgeDetails {
  return rangeOf(countAge(born.last, on.first, rules), countAge(born.first, on.last, rules));
}

function withSpan(date: ReadDate): string {
  const span = formatSpan(date);
  return date.label === `"${span}"` ? date.label : `${date.label} (${span})`;
}

export function measureAge(
  input: { born: unknown; on: unknown; now: Date },
  settings: Settings,
): Measurement {
  const born = readDate(input.born, 'birth date', settings);
  const on = readReference(input.on, input.now, settings);
  if (on.last < born.first) {
    const cause = `The reference date ${withSpan(on)} is before the birth date ${withSpan(born)}, so there is no age yet.`;
    throw new RangeError([cause, ...midnightNotes({ born, on, settings })].join(' '));
  }
  return { born, on, settings, age: rangeBetween(born, on, settings) };
}
