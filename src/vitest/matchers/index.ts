import { toBeAtLeastAge } from './to-be-at-least-age.js';
import { toHaveAge } from './to-have-age.js';
import { toHaveNoUnusedVars } from './to-have-no-unused-vars.js';
import { toHaveUnusedVars } from './to-have-unused-vars.js';

/** The matchers that this package adds to Vitest's own. */
export const ADDED_MATCHERS = { toBeAtLeastAge, toHaveAge, toHaveNoUnusedVars, toHaveUnusedVars };
