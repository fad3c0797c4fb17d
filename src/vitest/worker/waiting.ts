// A timeout's stack leads to the test's first line. The transform tells us how far the test has come.
import type * as Vitest from 'vitest';
import type { OperandHooks, Told, Wait } from '../operand-sites.js';
import { traceOf } from './call-origins.js';
import { fakeTimersLeft, isTimedOutByTimer, runningTest, runningTry } from './internals.js';
import { noteOf } from './notes.js';
import type { Recording } from './recording.js';

/** One run of a test's function. A test that has timed out may go on while the next one runs. */
interface Progress {
  told?: Told;
}

// Taken before any test can spy on them.
const { apply } = Reflect;
const { addEventListener } = new AbortController().signal;

export function progressWatcher(
  vitest: typeof Vitest,
  recording: Recording,
  waitOf: (told: Told) => Wait | undefined,
): OperandHooks['waits'] {
  let latest: { test: object; during: string | undefined; progress: Progress } | undefined;

  function noteTimeout(error: unknown): void {
    const told = latest && latest.during === runningTry() ? latest.progress.told : undefined;
    const wait = told && waitOf(told);
    if (
      !wait ||
      !String((error as Error | undefined)?.message).startsWith('Test timed out') ||
      !isTimedOutByTimer()
    )
      return;
    Object.assign(noteOf(error as Error), {
      timeout: { ...wait, fakeTimers: fakeTimersLeft(vitest) },
      trace: traceOf(runningTry()),
    });
    recording.watch(error as Error);
  }

  return (progress: Progress, told) => {
    // The function has not waited before its first mark, so the running test is most likely its own.
    const test = progress.told ? undefined : runningTest();
    progress.told = told;
    if (!test) return;
    const { signal } = test.context;
    if (latest?.test !== test) apply(addEventListener, signal, ['abort', () => noteTimeout(signal.reason)]);
    latest = { test, during: runningTry(), progress };
  };
}
