// Until 1752 the English year began on 25 March, so genealogists give earlier days both years: 9 Feb 1721/22.
import { Unreadable } from './unreadable.js';

const LAST_DUAL_YEAR = 1752;

const YEAR_PAIR = /^(?<before>.*\D)?(?<year>\d{4}) ?[/-] ?(?<tail>\d{1,4})(?<after> \p{L}\D*(?:\d\d?)?)?$/u;
const EARLY_MONTH = /(?<!\p{L})(?:jan|feb|mar)/iu;

/** Such a date is in the Julian calendar, so to read it with either year would be wrong by some days. */
export function refuseDualYear(text: string): void {
  const { before = '', year, tail, after = '' } = YEAR_PAIR.exec(text)?.groups ?? {};
  const later = String(Number(year) + 1);
  if (tail === undefined || !later.endsWith(tail)) return;
  const isOld = Number(year) <= LAST_DUAL_YEAR;
  const isShort = tail.length < later.length;

  if (before + after === '') {
    if (!isOld || !isShort || !text.includes('/')) return;
    const asMonth = Number(tail) >= 1 && Number(tail) <= 12;
    throw new Unreadable(
      `it may be a dual year. Write ${year}/${later} for both years` +
        (asMonth ? `, or ${year}-${tail.padStart(2, '0')} for the month.` : '.'),
    );
  }
  // May 1940/1941 is an interval.
  if (!isOld && !isShort && !EARLY_MONTH.test(text)) return;
  throw new Unreadable(
    `${year}/${tail} is a dual year, which marks an Old Style date. ` +
      `Give the Gregorian date, or write ${before}${later}${after} to count from the date as it stands.`,
  );
}
