import { settingsForFailure } from '../explain/options.js';
import type { Local } from '../explain/render/locals.js';
import { IN_NODE, partEverywhere } from '../on-demand.js';
import { varsPart } from '../parts/vars-part.js';
import { CALL_DIFFERS } from './comparisons.js';
import type { Failure, Rewrite } from './failure/failure.js';
import { beforeFirstRead, dropOwnFrames, replaceMessage } from './error-text.js';
import { flagsOf, isAssertionError } from './internals.js';
import { PROVIDED_OPTIONS } from './provided.js';
import { rememberStock } from './second-look.js';

export const engine = await partEverywhere('engine', () => import('../parts/engine.js'));

/** Some matchers call others, and the innermost has the say. */
const handled = new WeakSet<object>();

/** The error to throw for a failure: explained if it can be, and otherwise as Vitest made it. Never throws. */
export function explainFailure(failure: Failure): unknown {
  const { assertion, error, name, vitest } = failure;
  try {
    dropOwnFrames(error);
    if (flagsOf(assertion).negate || handled.has(error as object)) return error;
    // A poll reads only its last attempt's error, and does so before any of the test's own code goes on.
    if (isAssertionError(error) && flagsOf(assertion).poll && !CALL_DIFFERS.has(name)) {
      handled.add(error);
      beforeFirstRead(error, () => {
        const rewrite = rewriteFor(failure);
        if (rewrite) apply(failure, error, rewrite);
      });
      return error;
    }
    const rewrite = rewriteFor(failure);
    if (!rewrite) return stockError(failure);
    // Vitest's comparison itself threw. That error belongs to the user, and becomes the cause.
    const explained = isAssertionError(error)
      ? error
      : Object.assign(new vitest.chai.AssertionError(''), { cause: error });
    dropOwnFrames(explained);
    handled.add(explained);
    apply(failure, explained, rewrite);
    return explained;
  } catch {
    return stockError(failure);
  }
}

function rewriteFor(failure: Failure): Rewrite | undefined {
  const { expect, inject } = failure.vitest;
  // A user's tester or matcher runs again here, and may call expect().
  const { assertionCalls } = expect.getState();
  try {
    const settings = settingsForFailure(inject(PROVIDED_OPTIONS as never));
    const locals = (): Local[] | undefined =>
      settings.showLocals && IN_NODE ? varsPart().testLocals() : undefined;
    return engine().rewriteFailure(failure, settings, locals);
  } catch {
    return undefined;
  } finally {
    expect.setState({ assertionCalls });
  }
}

function apply({ assertion }: Failure, error: Error, { message, ...fields }: Rewrite): void {
  rememberStock(error);
  replaceMessage(error, message, flagsOf(assertion).error);
  // Without `showDiff`, Vitest builds no diff of its own.
  Object.assign(error, fields, { showDiff: false });
}

/** A mock matcher is run again on the real mock, for the message that it would have had. */
function stockError({ assertion, name, args, builtIn, error }: Failure): unknown {
  try {
    if (CALL_DIFFERS.has(name) && isAssertionError(error)) builtIn.apply(assertion, args);
    return error;
  } catch (stock) {
    dropOwnFrames(stock);
    return stock;
  }
}
