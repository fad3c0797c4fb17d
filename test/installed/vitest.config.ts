import { defineConfig } from 'vitest/config';

// These tests install from the registry and need Chromium, so `npm test` leaves them out.
export default defineConfig({
  test: {
    include: ['test/installed/*.test.ts'],
    globalSetup: ['test/installed/pack.ts'],
    maxWorkers: '100%',
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
