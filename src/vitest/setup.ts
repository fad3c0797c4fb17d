import * as vitest from 'vitest';
import { ADDED_MATCHERS } from './matchers/index.js';
import { install } from './worker/install.js';

export type { AddedMatchers } from './types.js';

// The built-ins are wrapped in place: through expect.extend, each passing assertion would take twice as long.
install(vitest);
vitest.expect.extend(ADDED_MATCHERS);
