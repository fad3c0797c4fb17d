import type { Cause } from '../types.js';
import { isEpochMilliseconds, timeZoneCause, unitCause } from './dates.js';
import { wordsOf } from './words.js';

export function numberCause(received: number, expected: number, name?: string): Cause | undefined {
  if (Number.isNaN(received)) {
    return { id: 'nan', summary: 'is NaN', message: 'NaN where a number is expected.' };
  }
  if (Number.isNaN(expected)) {
    return {
      id: 'nan',
      summary: 'is a number where NaN is expected',
      message: 'A number where NaN is expected.',
    };
  }
  if (received === 0 && expected === 0) {
    return {
      id: 'negative-zero',
      summary: Object.is(received, -0) ? 'is -0 where 0 is expected' : 'is 0 where -0 is expected',
      message: 'Negative zero and zero are equal to ===, but not to this matcher.',
    };
  }
  if (!Number.isFinite(received) || !Number.isFinite(expected)) return undefined;
  return roundingCause(received, expected) ?? scaleCause(received, expected, name);
}

const TIME_WORD =
  /^(?:at|time|times|timestamps?|ts|[acm]time|date|dates|datetime|epoch|ms|millis|milliseconds|secs?|seconds|timeout|ttl|delays?|duration|elapsed|interval|latency|uptime|backoff|deadline|now|since|until|exp|iat|nbf|expires|expiry|expiration)$/;
const TIME_PHRASE = /(?:max age|expires in|retry after|last modified|last seen)$/;
/** Names that say nothing of what they hold, or could name a moment as well as a count. */
const NEUTRAL_WORD = /^(?:value|result|data|t|start|end|from|to|created|updated|modified|when|due)$/;

/** From 2008 to 2039, and not so round that it would sooner be an amount. */
function looksLikeMoment(value: number): boolean {
  return value > 1.2e12 && value < 2.2e12 && value % 5e11 !== 0;
}

function isTime(value: number, name: string | undefined): boolean {
  const words = wordsOf(name ?? 'value');
  const word = words.at(-1) ?? '';
  return (
    TIME_WORD.test(word) ||
    TIME_PHRASE.test(words.join(' ')) ||
    (NEUTRAL_WORD.test(word) && looksLikeMoment(value))
  );
}

function scaleCause(received: number, expected: number, name: string | undefined): Cause | undefined {
  const bothMoments = isEpochMilliseconds(received) && isEpochMilliseconds(expected);
  const ofTime = bothMoments ? timeZoneCause(received - expected) : unitCause(received, expected);
  if (!ofTime || isTime(Math.max(received, expected), name)) return ofTime;
  const size = received === expected * 1000 ? 'large' : expected === received * 1000 ? 'small' : undefined;
  return (
    size && { id: 'thousandfold', summary: `is 1,000 times too ${size}`, message: `1,000 times too ${size}.` }
  );
}

/** Whether a JSON text has a number with more digits than parsing keeps. */
export function parsingRounds(json: string): boolean {
  const long = json.match(/(?<=[:,[]\s{0,40})-?\d[\d.]{15,}(?:e[+-]?\d+)?/gi) ?? [];
  return long.some((digits) => String(Number(digits)) !== digits);
}

function significantDigits(value: number): number {
  return value.toExponential().replace(/e.*|\D/g, '').length;
}

/** Beyond this gap, a tolerance would hide real mistakes. It also keeps the advised digits above zero. */
const WIDEST_GAP = 0.0005;

/**
 * Arithmetic leaves a tiny gap and a long tail of digits. Two short numbers that are merely close,
 * or two long ones such as timestamps in microseconds, were written that way.
 */
function isRoundingError(received: number, expected: number): boolean {
  const gap = Math.abs(received - expected);
  if (gap >= WIDEST_GAP) return false;
  const digits = [significantDigits(received), significantDigits(expected)];
  if (Math.max(...digits) < 15) return false;
  if (Math.fround(expected) === received || Math.fround(received) === expected)
    return received * expected !== 0;
  if (expected === 0) return gap <= 1e-12;
  const share = gap / Math.abs(expected);
  return (gap < 1e-9 && share <= 1e-10) || (Math.min(...digits) <= 13 && share <= 4 * Number.EPSILON);
}

/** By the test that closeTo applies. About ten significant digits at most, which leaves room for the next run's rounding. */
export function passingDigits(received: number, expected: number): number {
  const leadingZeros = expected === 0 ? 0 : -Math.ceil(Math.log10(Math.abs(expected)));
  let digits = leadingZeros > 3 ? 10 + leadingZeros : 10;
  while (!(Math.abs(received - expected) < 10 ** -digits / 2)) digits--;
  return digits;
}

function roundingCause(received: number, expected: number): Cause | undefined {
  if (!isRoundingError(received, expected)) return undefined;
  const gap = Math.abs(received - expected);
  const digits = passingDigits(received, expected);
  return {
    id: 'rounding',
    summary: 'is off by a floating-point rounding error',
    message: `Rounding error of ${gap.toPrecision(2)}; expect.closeTo(${expected}, ${digits}) matches it.`,
  };
}
