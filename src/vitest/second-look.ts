// `expect(() => expect(1).toBe(2)).toThrow('expected 1 to be 2')` passes without this package, so it
// must pass with it. A matcher of thrown errors that fails on an explained one is shown the original.
import type { Failure } from './failure/failure.js';
import { flagsOf, isAssertionError } from './internals.js';

let latest: { explained: Error; stock: Record<string, unknown> } | undefined;

/** Call before an error is rewritten. */
export function rememberStock(error: Error): void {
  latest = { explained: error, stock: { ...error, message: error.message } };
}

/** The assertion to chain on, if the failed matcher passes on the original error. */
export function secondLook({ assertion, name, args, builtIn, error, vitest: { chai } }: Failure): unknown {
  if (!latest || !/throw/i.test(name) || flagsOf(assertion).negate || !isAssertionError(error))
    return undefined;
  // Vitest's error holds what was thrown, or its message.
  const { actual } = error as { actual?: unknown };
  if (actual !== latest.explained && actual !== latest.explained.message) return undefined;

  const stock = Object.assign(new chai.AssertionError(''), latest.stock);
  const throwStock = (): never => {
    throw stock;
  };
  try {
    return builtIn.apply(chai.expect(throwStock), args);
  } catch {
    return undefined;
  }
}
