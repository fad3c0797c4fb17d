// An error that comes out of an assertion's statement may be that of another assertion, in a function that it called.
import { isError } from '../../../../explain/values/kinds.js';
import { isProjects } from '../../../stack-frames.js';
import type { Recorded } from '../failure.js';
import { framesIn, isTestFile } from '../frames.js';
import type { Operand } from './operand.js';

/** Those of Node's assertions that can do without a second argument. */
const UNARY_ASSERT = /^(?:assert|strict|ok|ifError|throws|rejects|doesNotThrow|doesNotReject)$/;

/** Whether the error is certainly the verdict on `subject`. `second` is an `assert`'s second argument. */
export function isVerdictOn(subject: Operand, second: Operand | undefined, recorded: Recorded): boolean {
  const { attempt, compared, evaluation } = recorded;
  const isThunk = subject.part.kind === 'thunk';
  const error = recorded.error as Record<string, unknown>;
  if (attempt) {
    if (isThunk) return true;
    if (attempt.flags.promise || attempt.flags.poll) return subject.known;
    // A helper's `expect` may have been given the same value.
    const isHelpers = error.name === 'AssertionError' && isFromAnotherFile(recorded);
    return subject.known && Object.is(attempt.received, subject.value) && !isHelpers;
  }

  const isVerdict = error.name === 'AssertionError' || 'actual' in error;
  if (!isVerdict || !(subject.known || isThunk) || (second && !second.wasReached)) return false;
  const { actual } = compared ?? error;
  const isOnSubject = 'actual' in error && subject.known && Object.is(actual, subject.value);
  if (error.code !== 'ERR_ASSERTION') return isOnSubject || !isFromAnotherFile(recorded);

  const matcher = evaluation?.site.matcher ?? '';
  // Of two errors, Node keeps copies.
  const isOnCopy = isError(actual) && isError(subject.value) && actual.message === subject.value.message;
  const isAssert = second !== undefined || UNARY_ASSERT.test(matcher);
  return isAssert && (isOnSubject || isOnCopy || error.operator === matcher);
}

function isFromAnotherFile(recorded: Recorded): boolean {
  const frames = framesIn(recorded.error).filter(isProjects);
  return frames.findIndex((frame) => isTestFile(frame, recorded)) > 0;
}
