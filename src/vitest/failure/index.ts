// Loaded on the first failure, and never in a green run.
import { Inquiry } from '../../explain/inquiry.js';
import type { Settings } from '../../explain/options.js';
import type { Local } from '../../explain/render/locals.js';
import { isError } from '../../explain/values/kinds.js';
import { flagsOf, holds } from '../internals.js';
import type { Failure, Rewrite } from './failure.js';
import { hostOf } from './host.js';
import { INQUIRERS } from './inquirers.js';
import { symptomOf } from './symptom.js';

export { compare, explain } from '../../explain/index.js';
export { hostOf };

/** The explanation of a failure, or undefined if it is not ours to explain. */
export function rewriteFailure(
  failure: Failure,
  settings: Settings,
  locals: () => Local[] | undefined,
): Rewrite | undefined {
  const inquiry = new Inquiry(hostOf(failure.vitest), settings, failure.name);
  INQUIRERS[failure.name](inquiry, failure);
  if (inquiry.total === 0 || inquiry.walk.hostThrew || !accountsFor(inquiry, failure)) return undefined;

  const { text, spans, entries, comparison } = inquiry.explain(locals());
  const { matcher = failure.name, subject = '' } = inquiry.heading;
  const custom = flagsOf(failure.assertion).message;
  return {
    message: custom ? `${custom}: ${text}` : text,
    ...inquiry.editorTexts(entries),
    explanation: {
      matcher,
      differences: comparison.differences,
      symptoms: entries.map((entry) => symptomOf(entry, subject)),
      total: comparison.total,
      omitted: comparison.omitted,
      text,
      spans,
      color: settings.color,
    },
  };
}

/**
 * An error that is no verdict passes through, unless it came from reading the values: a getter that
 * throws, or Vitest's own recursion or printing giving out on them.
 */
function accountsFor(
  inquiry: Inquiry,
  { error, vitest, assertion, received, builtIn, args }: Failure,
): boolean {
  // `expect.soft` outside a test fails for that reason alone.
  if (flagsOf(assertion).soft && !flagsOf(assertion)['vitest-test']) return false;
  if (inquiry.found('throws')) return true;
  if (!isError(error)) return false;
  if (error.name === 'AssertionError' || /call stack size|too much recursion/.test(error.message))
    return true;
  // If the opposite assertion passes, the verdict was reached and only its message crashed.
  // An error with `actual` is no crash: it comes from a matcher that the user put in the built-in's place.
  return !('actual' in error) && holds(() => builtIn.apply(vitest.chai.expect(received).not, args));
}
