import type { UnusedVarsOptions } from '../../vars/unused/types.js';
import { unusedVarsOutcome } from './unused-vars-outcome.js';

/**
 * Passes if the target has no unused variables. A target is a file, folder or glob, a file URL,
 * `{ source, filename }`, or an array of these.
 *
 * @example expect('src').toHaveNoUnusedVars({ args: 'all' })
 */
export function toHaveNoUnusedVars(
  this: { isNot?: boolean },
  target: unknown,
  options?: UnusedVarsOptions,
): { pass: boolean; message: () => string } {
  const isNot = this.isNot === true;
  return unusedVarsOutcome({ name: 'toHaveNoUnusedVars', isNot }, ({ assertNoUnusedVars }) =>
    assertNoUnusedVars({ target, options, isNot }),
  );
}
