import * as vitest from 'vitest';
import { installExplanations } from './explaining.js';
import { ADDED_MATCHERS } from './matchers/index.js';

export type { AddedMatchers } from './types.js';

// The comparisons are wrapped in place: through expect.extend, each passing assertion would take twice as long.
installExplanations(vitest);
vitest.expect.extend(ADDED_MATCHERS);
