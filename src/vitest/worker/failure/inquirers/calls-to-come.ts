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
  const passed = fakeTimePassed();
  if (passed === 0) return [...later, ...notesOnTimers(fakeTimersLeft(vitest))];
  // Once the test has moved the clock, a timer that is left matters only if the test has stopped a little short of it.
  const wait = calls.length === 0 ? timeToNextFakeTimer() : undefined;
  const isNear = wait !== undefined && passed !== undefined && wait <= passed;
  return isNear ? [`The next fake timer was due in ${formatCount(wait)} ms.`] : later;
}
