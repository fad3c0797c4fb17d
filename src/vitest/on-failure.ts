import { settingsForFailure } from '../explain/options.js';
import type { Local } from '../explain/render/locals.js';
import { CALL_DIFFERS } from './comparisons.js';
import type { Failure, Rewrite } from './failure/failure.js';
import { beforeFirstRead, dropOwnFrames, replaceMessage } from './error-text.js';
import { flagsOf, holds, willBeRetried } from './internals.js';
import { lazy, lazyInNode } from './lazy.js';
import { PROVIDED_OPTIONS } from './provided.js';

export const engine = await lazy('./failure/index.js', () => import('./failure/browser.js'));
const live = lazyInNode<{ testLocals: () => Local[] | undefined }>('../vars/live/test-locals.js');

/** Some matchers call others, and the innermost has the say. */
const handled = new WeakSet<object>();
let latest: { explained: string; stock: string } | undefined;

export function isAssertionError(error: unknown): error is Error {
  return error instanceof Error && error.name === 'AssertionError';
}

/** The error to throw for a failure: explained if it can be, and otherwise as Vitest made it. Never throws. */
export function explainFailure(failure: Failure): unknown {
  const { assertion, error, vitest } = failure;
  try {
    dropOwnFrames(error);
    if (flagsOf(assertion).negate || handled.has(error as object)) return error;
    if (isAssertionError(error) && willBeRetried(assertion, error)) {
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
    const locals = (): Local[] | undefined => (settings.showLocals ? live()?.testLocals() : undefined);
    return engine().rewriteFailure(failure, settings, locals);
  } catch {
    return undefined;
  } finally {
    expect.setState({ assertionCalls });
  }
}

function apply({ assertion }: Failure, error: Error, { message, ...fields }: Rewrite): void {
  latest = { explained: message, stock: error.message };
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

/**
 * `expect(() => expect(1).toBe(2)).toThrow('expected 1 to be 2')` passes without this package,
 * so it must pass with it: toThrow gets a second look at the message that was replaced.
 */
export function passesOnStockMessage({ assertion, name, args, builtIn, error, vitest }: Failure): boolean {
  if (!latest || !name.startsWith('toThrow') || flagsOf(assertion).negate || !isAssertionError(error))
    return false;
  if ((error as { actual?: unknown }).actual !== latest.explained) return false;
  const stock = new Error(latest.stock);
  const throwStock = (): never => {
    throw stock;
  };
  return holds(() => builtIn.apply(vitest.chai.expect(throwStock), args));
}
