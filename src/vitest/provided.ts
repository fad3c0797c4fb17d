/** The key under which the reporter provides its options to the workers. */
export const PROVIDED_OPTIONS = 'vitest-explain';
