import { Unreadable } from './unreadable.js';

const TIMESTAMP = /^(?<date>[^:]*\d)(?: ?T|,? (?:at )?(?=\d\d?(?::| ?[AP]\.?M)))(?<time>\d.*)$/i;
const CLOCK = String.raw`(?:[01]?\d|2[0-3])(?::?[0-5]\d(?::?(?:[0-5]\d|60)(?:[.,]\d+)?)?)?|24:00(?::00(?:\.0+)?)?`;
const OFFSET = String.raw`[+-](?:[01]?\d|2[0-3])(?::?[0-5]\d)?`;
/** The zone is not looked up, as it cannot change the date as written. */
const ZONE = String.raw`(?:Z|UTC|[A-Z]{1,4}T)`;
const TIME = new RegExp(
  String.raw`^(?:${CLOCK})(?: ?[AP]\.?M\.?)?(?: ?${ZONE})?(?: ?${OFFSET})?(?: ${ZONE}| \([^)]+\))?$`,
  'i',
);
/** RFC 9557's suffixes, such as `[Europe/Paris]` and `[u-ca=hebrew]`. The date before them is an ISO one. */
const ANNOTATIONS = /(?<=[\dZ])(?:\[[\w!=/+:-]+\])+$/i;
/** XML Schema gives a bare date an offset: `1943-05-01+02:00`. */
const DATE_OFFSET = /(?<=^\d{4}-\d\d-\d\d)(?:Z|[+-](?:0\d|1[0-4]):[0-5]\d)$/i;
/** The `date` command puts the year after the time: `Sat May 1 12:00:00 UTC 1943`. */
const YEAR_LAST = /^([A-Z]+ [A-Z]+ \d\d?) (\d\d:.+) (\d{4})$/i;

/** The date as written, whatever time and offset follow it. */
export function withoutTime(text: string): string {
  const bare = text.replace(ANNOTATIONS, '').replace(DATE_OFFSET, '').replace(YEAR_LAST, '$1 $3 $2');
  const { date, time } = TIMESTAMP.exec(bare)?.groups ?? {};
  if (date === undefined || time === undefined) return bare;
  if (!TIME.test(time)) {
    throw new Unreadable(
      'its time of day is not a valid one in any known form. Write it as 23:30:00Z, or leave it out.',
    );
  }
  return date;
}
