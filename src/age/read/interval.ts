import { Unreadable } from './unreadable.js';

const HAS_YEAR = /\d[\dX]{3}/i;
/** A slash inside brackets belongs to a zone's name. */
const SLASH = / ?\/ ?(?![^[]*\])/;
const IN_WORDS = [/^(?:between|bet\.?|btw\.?) (.+?) (?:and|&) (.+)$/i, /^(?:from )?(.+?) to (.+)$/i];
/** ISO 8601 lets the end leave out what it shares with the start: 1943-05/07, 1943-05-01/06-15. */
const SHORT_END = /^(\d{4}-\d\d(?=\/\d\d$)|\d{4}-\d\d-\d\d)\/(\d\d(?:-\d\d)?)$/;

/** The two ends of an interval, each in full. Undefined for a single date. */
export function endsOf(text: string): string[] | undefined {
  const [, start, shortEnd] = SHORT_END.exec(text.replace(SLASH, '/')) ?? [];
  if (start && shortEnd) return [start, start.slice(0, -shortEnd.length) + shortEnd];

  const worded = IN_WORDS.map((pattern) => pattern.exec(text)?.slice(1)).find(Boolean);
  const ends = worded ?? text.split(SLASH);
  // Otherwise a slash marks an interval only with a year on each side: 1943/5 is a month.
  if (ends.length === 2 && ends.every((end) => HAS_YEAR.test(end))) return ends;
  if (worded?.every((end) => /\d/.test(end)))
    throw new Unreadable('each end of an interval needs its own year, as in 1 May 1943/5 May 1943.');
  return undefined;
}
