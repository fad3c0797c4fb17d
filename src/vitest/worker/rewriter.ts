import type * as Vitest from 'vitest';
import { type Options, type Settings, settingsForFailure } from '../../explain/options.js';
import { engine } from '../../parts/engine-part.js';
import { reasonOf } from '../../text/message.js';
import { CANNOT_LOAD, PROVIDED_OPTIONS } from '../provided.js';
import type { Rewrite } from './failure/failure.js';
import { workerState } from './internals.js';
import type { Note } from './notes.js';
import { silently } from './silently.js';

/** What reporters are to get for an error, or undefined if that is the error as it is. Never throws. */
export type Rewriter = (error: object, note: Note) => Rewrite | undefined;

export function settingsOf({ inject }: typeof Vitest): Settings {
  return settingsForFailure(inject(PROVIDED_OPTIONS as never) as Options | undefined);
}

export function rewriter(vitest: typeof Vitest): Rewriter {
  let cannotLoad = false;
  const load = (): ReturnType<typeof engine> | undefined => {
    try {
      return cannotLoad ? undefined : engine();
    } catch (error) {
      cannotLoad = true;
      warnOnce(error);
      return undefined;
    }
  };

  return (error, note) => {
    // Nobody will read the failure of a test that is meant to fail.
    if (note.attempt?.flags['vitest-test']?.fails) return undefined;
    const { expect } = vitest;
    try {
      // A user's tester or matcher runs again here, and may call expect().
      const { assertionCalls } = expect.getState();
      try {
        const loaded = load();
        return silently(() => loaded?.rewriteFailure({ vitest, error, ...note }, settingsOf(vitest)));
      } finally {
        expect.setState({ assertionCalls });
      }
    } catch {
      return undefined;
    }
  };
}

/** Sent as a log of its own, since the test may have mocked the console. The reporter keeps only the run's first. */
function warnOnce(error: unknown): void {
  const content = `${CANNOT_LOAD} ${reasonOf(error)}\nFailures keep Vitest's own output. Reinstall the package, on Node 20.19, 22.12 or later.\n`;
  const send = workerState().rpc?.onUserConsoleLog;
  void (send as ((log: object) => unknown) | undefined)?.({
    type: 'stderr',
    content,
    time: 0,
    size: content.length,
  });
}
