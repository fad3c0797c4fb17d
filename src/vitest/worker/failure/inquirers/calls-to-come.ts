// A call that a test misses has often not been made yet.
import { formatCount } from '../../../../text/count.js';
import { timesOf } from '../../../../text/list.js';
import { fakeTimePassed, fakeTimersLeft, timeToNextFakeTimer } from '../../internals.js';
import type { Failure } from '../failure.js';
import { notesOnTimers } from './wording.js';

export function notesOnCallsToCome(
  { calls, count }: NonNullable<Failure['mock']>,
  vitest: Failure['vitest'],
  isNegated = false,
): string[] {
  const later =
    calls.length > count ? [`It was called ${timesOf(calls.length - count)} after this was checked.`] : [];
  if (isNegated) return later;
  if (fakeTimePassed() === 0) return [...later, ...notesOnTimers(fakeTimersLeft(vitest))];
  return calls.length === 0 ? notesOnNearTimer() : later;
}

/** Once the test has moved the clock, a timer that is left matters only if the test has stopped a little short of it. */
export function notesOnNearTimer(): string[] {
  const [passed, wait] = [fakeTimePassed(), timeToNextFakeTimer()];
  return passed && wait && wait <= passed
    ? [`The next fake timeout was due in ${formatCount(wait)} ms.`]
    : [];
}
