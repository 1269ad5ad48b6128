import { defineConfig } from 'vitest/config';

const ENGINE = ['tests/{shared,verification}/**/*.test.ts', 'tests/*.test.ts'];

export default defineConfig({
  test: {
    setupFiles: ['tests/support/matchers.ts'],
    // The default keeps a core free, which on a machine with two would run every file in turn.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      { extends: true, test: { name: 'hosts', include: ['tests/**/*.test.ts'], exclude: ENGINE } },
      // The engine's tests change nothing global, so they share its loaded and compiled code.
      { extends: true, test: { name: 'engine', include: ENGINE, isolate: false } },
    ],
  },
});
