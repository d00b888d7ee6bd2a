import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/web/page/*.browser.js'],
    globalSetup: ['test/scratch.js'],
    testTimeout: 240_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
  },
});
