import { LAST_YEAR } from '../calendar.js';
import { Unreadable } from './unreadable.js';

/** Words and signs from genealogy (ABT, BEF), from EDTF (`~`, `..`) and from everyday writing. */
const VAGUE_FORMS = [
  {
    pattern:
      /^(?:(?:bef|before|by|until|(?:up )?to|pre|prior)(?!\p{L})|[<≤]|(?:\.\.)?\/|\.\.)| or (?:before|earlier)$/iu,
    cause: 'it has no earliest day',
    yearsAround: [-10, 0],
  },
  {
    pattern: /^(?:(?:aft|after|since|from|post)(?!\p{L})|[>≥])|(?:\/|\.\.| or (?:after|later))$/iu,
    cause: 'it has no latest day',
    yearsAround: [0, 10],
  },
  {
    pattern:
      /^\W?(?:abt|about|around|approx|approximately|c|ca|circa|cal|est|estimated|maybe|probably|early|mid|late)(?!\p{L})|[?~≈±]|(?:%|ish|\bapprox\.?\)?)$/iu,
    cause: 'it is approximate, and does not say by how much',
    yearsAround: [-2, 2],
  },
];

const WHOLE_DECADE = [0, 9];
const UNKNOWN_DIGITS = /^(?:\d{3}\?|\d\d\?\?|\d{4}(?:-\d\d)?(?:-\?\?)+)$/;

/** Refuses a date such as `abt 1943`, whose bounds only its writer knows. */
export function refuseVague(text: string): void {
  if (UNKNOWN_DIGITS.test(text))
    throw new Unreadable(`write unknown digits as X, as in ${text.replaceAll('?', 'X')}.`);
  const year = /\d{4}/.exec(text)?.[0];
  const form = year === undefined ? undefined : VAGUE_FORMS.find(({ pattern }) => pattern.test(text));
  if (!form) return;
  const yearAt = (offset: number): string =>
    String(Math.min(Math.max(Number(year) + offset, 0), LAST_YEAR)).padStart(4, '0');
  const example = (/0['’]?s\b/i.test(text) ? WHOLE_DECADE : form.yearsAround).map(yearAt).join('/');
  throw new Unreadable(`${form.cause}. Give an interval that is sure to hold the date, such as ${example}.`);
}
