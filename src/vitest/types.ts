import type { AgeMatcherOptions } from '../age/options.js';
import type { UnusedVarsOptions } from '../vars/unused/types.js';

export interface AddedMatchers {
  /**
   * Passes when the received file, folder, glob or `{ source, filename }` has no unused variable.
   * Fails, with or without `.not`, when a file could not be checked.
   */
  toHaveNoUnusedVars(options?: UnusedVarsOptions): void;
  /** Passes when exactly these names are unused in the received source. */
  toHaveUnusedVars(names: readonly string[], options?: UnusedVarsOptions): void;
  /** Passes when the received birth date gives exactly this age, such as `72`, or range, such as `'72-73'`. */
  toHaveAge(age: number | string, options?: AgeMatcherOptions): void;
  /** Passes when the received birth date certainly gives this age or more. Fails, with or without `.not`, when that is open. */
  toBeAtLeastAge(age: number, options?: AgeMatcherOptions): void;
}

// No type parameters: Vitest 4 has one and Vitest 5 two, and only a declaration with none merges with both.
declare module 'vitest' {
  interface Matchers extends AddedMatchers {}
  interface AsymmetricMatchersContaining extends Pick<AddedMatchers, 'toHaveAge' | 'toBeAtLeastAge'> {}
}
