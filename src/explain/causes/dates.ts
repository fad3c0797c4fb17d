import { countOf } from '../../text/count.js';
import type { Cause } from '../types.js';

const MINUTE = 60_000;
const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', MINUTE],
  ['second', 1000],
  ['millisecond', 1],
] as const;

/** The offsets in use that are not whole hours, in minutes. */
const ODD_OFFSETS = new Set([150, 210, 270, 330, 345, 390, 525, 570, 630, 765, 825]);

const ISO_TIMESTAMP =
  /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(Z|[+-]\d\d:?\d\d)?)?(?:\[[^\]]+\])?$/;

/** Between 1973 and 2100: where a count of milliseconds is likely to be a time. */
export function isEpochMilliseconds(value: number): boolean {
  return value > 1e11 && value < 4.1e12;
}

/** A timestamp without an offset is read as UTC, so that the answer is the same on every machine. */
function parseTimestamp(text: string): { time: number; hasOffset: boolean } | undefined {
  const match = text[4] === '-' && text.length <= 80 ? ISO_TIMESTAMP.exec(text) : null;
  // Date.parse drops what is finer than a millisecond.
  if (!match || /\.\d{3}0*[1-9]/.test(text)) return undefined;
  const bare = text.replace(/\[.*/, '').replace(' ', 'T');
  const time = Date.parse(match[1] || bare.length === 10 ? bare : `${bare}Z`);
  // Date.parse rolls 30 February over into March.
  const day = text.slice(0, 10);
  const exists = !Number.isNaN(time) && new Date(Date.parse(day)).toISOString().startsWith(day);
  return exists ? { time, hasOffset: Boolean(match[1]) } : undefined;
}

function describeShift(shift: number): string {
  let left = Math.abs(shift);
  const parts = UNITS.flatMap(([unit, size]) => {
    const amount = Math.floor(left / size);
    left -= amount * size;
    return amount > 0 ? [countOf(amount, unit)] : [];
  });
  return `${parts.join(' ')} ${shift > 0 ? 'later' : 'earlier'}`;
}

export function timeZoneCause(shift: number): Cause | undefined {
  const minutes = Math.abs(shift) / MINUTE;
  const fits = (minutes % 60 === 0 && minutes > 0 && minutes <= 14 * 60) || ODD_OFFSETS.has(minutes);
  if (!fits) return undefined;
  return {
    id: 'time-zone',
    summary: `is ${describeShift(shift)}, which fits a time zone offset`,
    message: `Exactly ${describeShift(shift)} than expected, which fits a time zone offset.`,
  };
}

/** A timestamp loses its milliseconds when it is cut to seconds; any other number must be exact. */
function isThousandTimes(large: number, small: number): boolean {
  // 1 against 1000 is as likely to be any other mistake.
  if (small === 0 || small === 1) return false;
  return large === small * 1000 || (isEpochMilliseconds(large) && Math.abs(large / 1000 - small) < 1);
}

export function unitCause(received: number, expected: number): Cause | undefined {
  const larger = isThousandTimes(received, expected);
  if (!larger && !isThousandTimes(expected, received)) return undefined;
  const [size, units] = larger
    ? ['large', 'milliseconds for seconds']
    : ['small', 'seconds for milliseconds'];
  return {
    id: 'seconds-vs-milliseconds',
    summary: `is 1,000 times too ${size}, which fits ${units}`,
    message: `1,000 times too ${size}, which fits ${units}.`,
  };
}

/** Why two different times differ, each in milliseconds since 1970. */
export function timeCause(received: number, expected: number): Cause {
  if (Number.isNaN(received) || Number.isNaN(expected)) {
    return Number.isNaN(received)
      ? { id: 'invalid-date', summary: 'is an invalid Date', message: 'The received Date is invalid.' }
      : {
          id: 'invalid-date',
          summary: 'is compared with an invalid Date',
          message: 'The expected Date is invalid.',
        };
  }
  const shift = received - expected;
  return (
    timeZoneCause(shift) ??
    (isEpochMilliseconds(Math.max(received, expected)) ? unitCause(received, expected) : undefined) ?? {
      id: 'time-shift',
      summary: `is ${shift > 0 ? 'later' : 'earlier'} than expected`,
      message: `It is ${describeShift(shift)} than expected.`,
    }
  );
}

const suffixOf = (text: string): string => text.replace(/^[^[]*/, '');

/** For two texts that are both ISO timestamps. */
export function timestampCause(received: string, expected: string): Cause | undefined {
  const got = parseTimestamp(received);
  const wanted = got && parseTimestamp(expected);
  if (!got || !wanted || got.hasOffset !== wanted.hasOffset) return undefined;
  if (suffixOf(received) !== suffixOf(expected)) return undefined;
  if (got.time !== wanted.time) return timeCause(got.time, wanted.time);
  if (!got.hasOffset) return undefined;
  return {
    id: 'same-instant',
    summary: 'is the same time, written another way',
    message: 'Both stand for the same time, written another way.',
  };
}

/** How a text or number agrees with a Date, as the end of a sentence. Undefined if it does not. */
export function agreementWithDate(time: number, other: unknown): string | undefined {
  const same = '; both stand for the same time';
  if (typeof other !== 'string') return other === time ? same : undefined;
  if (Number.isNaN(time)) return undefined;
  const parsed = suffixOf(other) ? undefined : parseTimestamp(other);
  const date = new Date(time);
  const toTheSecond = Math.floor(time / 1000) * 1000;
  const written = other === date.toString() || other === date.toUTCString() ? toTheSecond : parsed?.time;
  if (parsed && !parsed.hasOffset)
    return written === time ? '; the text has no offset, and agrees only if read as UTC' : undefined;
  if (written === time) return same;
  return written === toTheSecond ? '; the text has lost the milliseconds' : undefined;
}
