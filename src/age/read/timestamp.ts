import { Unreadable } from './unreadable.js';

const TIMESTAMP = /^(?<date>[^:]*\d)(?: ?T|,? (?=\d\d?:))(?<time>\d.*)$/i;
const TIME = new RegExp(
  '^(?:(?:[01]?\\d|2[0-3])(?::?[0-5]\\d(?::?(?:[0-5]\\d|60)(?:[.,]\\d+)?)?)?|24:00(?::00(?:\\.0+)?)?)' +
    '(?: ?[AP]M)?(?: ?(?:Z|UTC|GMT|[+-](?:[01]\\d|2[0-3])(?::?[0-5]\\d)?))?$',
  'i',
);
/** RFC 9557's suffixes, such as `[Europe/Paris]` and `[u-ca=hebrew]`. The date before them is an ISO one. */
const ANNOTATIONS = /(?<=[\dZ])(?:\[[\w!=/+:-]+\])+$/i;

/** The date as written, whatever time and offset follow it. */
export function withoutTime(text: string): string {
  const bare = text.replace(ANNOTATIONS, '');
  const { date, time } = TIMESTAMP.exec(bare)?.groups ?? {};
  if (date === undefined || time === undefined) return bare;
  if (!TIME.test(time)) throw new Unreadable('its time of day is not a valid one, such as 23:30:00Z.');
  return date;
}
