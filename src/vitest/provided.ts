/** The key under which the reporter provides its options to the workers. */
export const PROVIDED_OPTIONS = 'vitest-explain';

/** How a worker's warning starts when the engine fails to load. */
export const CANNOT_LOAD = 'vitest-explain: Could not load its engine:';
