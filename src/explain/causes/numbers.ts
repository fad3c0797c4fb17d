import type { Cause } from '../types.js';
import { isEpochMilliseconds, timeZoneCause, unitCause } from './dates.js';

export function numberCause(received: number, expected: number): Cause | undefined {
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
  const bothTimes = isEpochMilliseconds(received) && isEpochMilliseconds(expected);
  return (
    roundingCause(received, expected) ??
    unitCause(received, expected) ??
    (bothTimes ? timeZoneCause(received - expected) : undefined)
  );
}

function significantDigits(value: number): number {
  return value.toExponential().replace(/e.*|\D/g, '').length;
}

/**
 * Arithmetic leaves a tiny gap and a long tail of digits. Two short numbers that are merely close,
 * such as two timestamps, were written that way.
 */
function isRoundingError(received: number, expected: number): boolean {
  if (Number.isSafeInteger(received) && Number.isSafeInteger(expected)) return false;
  const size = Math.max(Math.abs(received), Math.abs(expected));
  const tiny =
    Math.abs(received - expected) <= (received === 0 || expected === 0 ? 1e-12 : size * 1e-10) ||
    Math.fround(expected) === received ||
    Math.fround(received) === expected;
  return tiny && Math.max(significantDigits(received), significantDigits(expected)) >= 15;
}

/** By the test that closeTo applies. Ten digits at most, which leaves room for the next run's rounding. */
export function passingDigits(received: number, expected: number): number {
  let digits = 10;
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
