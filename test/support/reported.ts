import { processError } from 'vitest/internal/browser';
import type { Rewrite } from '../../src/vitest/worker/failure/failure.js';

/** Records an error as Vitest does, and gives what the package would send to the reporters in its place. */
export function rewriteOf(error: unknown) {
  // Not called directly: a test that does so is given Vitest's own diff, however slow.
  return Array.from([error], processError as never as (error: unknown) => Record<string, Rewrite>)[0]
    .__vitest_explain__;
}

/** The message that reporters get for an error. */
export function reportedMessage(error): string {
  return rewriteOf(error)?.message ?? error.message;
}
