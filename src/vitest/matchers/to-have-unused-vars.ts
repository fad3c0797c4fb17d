import type { UnusedVarsOptions } from '../../vars/unused/types.js';
import { unusedVarsOutcome } from './unused-vars-outcome.js';

/**
 * Passes if the target's unused variables are exactly these, in any order.
 * A name that is unused in two places is listed twice.
 *
 * @example expect('fixtures/leftovers.ts').toHaveUnusedVars(['tax', '#spare'])
 */
export function toHaveUnusedVars(
  this: { isNot?: boolean },
  target: unknown,
  names: readonly string[],
  options?: UnusedVarsOptions,
): { pass: boolean; message: () => string } {
  const isNot = this.isNot === true;
  return unusedVarsOutcome({ name: 'toHaveUnusedVars', isNot }, ({ assertUnusedVars }) =>
    assertUnusedVars({ target, options, isNot }, names),
  );
}
