import { type BirthDates, findBirthDates } from './birth-dates.js';
import { type AgeOptions, type DateInput, readOptions } from './options.js';
import { type AgeDetails, measureAge } from './range.js';
import { readAge } from './read/age.js';
import { readReference } from './read/date.js';

export type { AgeDetails, AgeOptions, BirthDates, DateInput };

/**
 * The age as text: `'72'`, or `'72-73'` where partial dates leave it open.
 * @param on The reference date. Default: today.
 * @throws RangeError for a date that is impossible or ambiguous, or a reference certainly before the birth.
 */
export function describeAge(born: DateInput, on?: DateInput, options?: AgeOptions): string {
  return ageDetails(born, on, options).range;
}

/**
 * The least and the greatest age that the dates allow.
 * @param on The reference date. Default: today.
 * @throws RangeError for a date that is impossible or ambiguous, or a reference certainly before the birth.
 */
export function ageDetails(born: DateInput, on?: DateInput, options?: AgeOptions): AgeDetails {
  return measureAge({ born, on, now: new Date() }, readOptions(options)).age;
}

/**
 * The first and last birth dates that give exactly this age.
 * @param on The reference date. If it is partial, the age holds on every day of it. Default: today.
 */
export function birthDatesForAge(age: number, on?: DateInput, options?: AgeOptions): BirthDates {
  const settings = readOptions(options);
  return findBirthDates(readAge(age), readReference(on, new Date(), settings), settings);
}
