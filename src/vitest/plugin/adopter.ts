import type { Vitest } from 'vitest/node';

export const ADOPT: unique symbol = Symbol.for('vitest-explain.adopt');

/** The plugin, as the root's global setup finds it. */
export interface Adopter {
  [ADOPT]: (vitest: Vitest) => Promise<void>;
}
