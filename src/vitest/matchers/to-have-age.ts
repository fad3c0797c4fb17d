import type { Verdict } from '../../age/assert/verdicts.js';
import type { AgeMatcherOptions } from '../../age/options.js';
import { verdicts } from './age-verdicts.js';

/**
 * Passes when the received birth date gives exactly this age, or this range of ages.
 * @example expect('1943').toHaveAge('72-73', { on: '2016-01-01' })
 */
export function toHaveAge(
  this: { isNot?: boolean },
  born: unknown,
  expected: number | string,
  options?: AgeMatcherOptions,
): Verdict {
  // The clock is read here, in the test's realm, where vi.setSystemTime applies.
  return verdicts().judgeAge({ born, expected, options, isNot: Boolean(this.isNot), now: new Date() });
}
