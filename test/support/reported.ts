import { processError } from 'vitest/internal/browser';

/** Records an error as Vitest does, and gives what the package would send to the reporters in its place. */
export function rewriteOf(error: unknown) {
  return processError(error).__vitest_explain__;
}

/** The message that reporters get for an error. */
export function reportedMessage(error): string {
  return rewriteOf(error)?.message ?? error.message;
}
