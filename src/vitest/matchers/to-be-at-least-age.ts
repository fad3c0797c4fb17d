import type { Verdict } from '../../age/assert/verdicts.js';
import type { AgeMatcherOptions } from '../../age/options.js';
import { verdicts } from './age-verdicts.js';

/**
 * Passes when the received birth date certainly gives this age or more, and under `.not` when it certainly
 * gives less. Where partial dates leave that open, both fail.
 * @example expect('2000-05').toBeAtLeastAge(18, { on: '2018-06-01' })
 */
export function toBeAtLeastAge(
  this: { isNot?: boolean },
  born: unknown,
  expected: number,
  options?: AgeMatcherOptions,
): Verdict {
  // The clock is read here, in the test's realm, where vi.setSystemTime applies.
  return verdicts().judgeLeastAge({ born, expected, options, isNot: Boolean(this.isNot), now: new Date() });
}
