import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/installed/**'],
    globalSetup: ['test/support/install-package.ts'],
    // Many tests start a real Vitest or the command in a child process.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Node loads the built package itself, as it does for a user who installed it.
    server: { deps: { external: [/\/dist\//] } },
  },
});
