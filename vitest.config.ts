import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['**/*.test.ts'],
    // A guard against hangs only: no test asserts on speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    // Loading the SDK costs more than most test files; each file starts its own sandbox anyway.
    isolate: false,
  },
});
