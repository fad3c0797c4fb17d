// A timeout's stack leads to the test's first line. The transform tells us how far the test has come.
import type * as Vitest from 'vitest';
import type { Told, Wait } from '../operand-sites.js';
import { silencedInRunningTest } from './call-origins.js';
import { runningTest } from './internals.js';
import { noteOf } from './notes.js';
import type { Recording } from './recording.js';

/** One run of a test's function. A test that has timed out may go on while the next one runs. */
export interface Progress {
  told?: Told;
}

// Taken before any test can spy on them.
const { apply } = Reflect;
const { addEventListener } = new AbortController().signal;

/** Gives what to call before each statement at which a test may wait. */
export function progressWatcher(
  { vi }: typeof Vitest,
  recording: Recording,
  waitOf: (told: Told) => Wait,
): (progress: Progress, told: Told) => void {
  let latest: { test: object; progress: Progress } | undefined;

  function noteTimeout(test: object, error: unknown): void {
    const told = latest?.test === test ? latest.progress.told : undefined;
    if (!told || !String((error as Error | undefined)?.message).startsWith('Test timed out')) return;
    Object.assign(noteOf(error as Error), {
      timeout: { ...waitOf(told), fakeTimers: vi.isFakeTimers() ? vi.getTimerCount() : 0 },
      silenced: silencedInRunningTest(),
    });
    recording.watch(error as Error);
  }

  return (progress, told) => {
    // Nothing is awaited before the first, so that one is still in its own test.
    const test = progress.told ? undefined : runningTest();
    progress.told = told;
    if (!test) return;
    const { signal } = test.context;
    if (latest?.test !== test)
      apply(addEventListener, signal, ['abort', () => noteTimeout(test, signal.reason)]);
    latest = { test, progress };
  };
}
