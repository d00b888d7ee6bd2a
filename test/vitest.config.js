import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** `vi.mock` works only in these. Each gets modules of its own, through Vitest's runner. */
const MOCKING = ['test/disk/files.test.js', 'test/disk/windows-paths.test.js'];

const COMMON = {
  globalSetup: ['test/scratch.js'],
  setupFiles: ['test/setup.js'],
  testTimeout: 120_000,
  hookTimeout: 120_000,
};

export default defineConfig({
  test: {
    maxWorkers: availableParallelism(),
    projects: [
      { test: { ...COMMON, name: 'mocking', include: MOCKING } },
      {
        test: {
          ...COMMON,
          name: 'shared',
          include: ['test/**/*.test.js'],
          exclude: MOCKING,
          // Files share a process, so that the code is loaded and optimised once.
          isolate: false,
          // Most of what tests allocate is short-lived, and a larger young heap collects it less often.
          execArgv: [
            '--max-semi-space-size=64',
            '--enable-source-maps',
            '--import',
            new URL('typescript.js', import.meta.url).href,
          ],
          server: { deps: { external: [/\.ts$/] } },
        },
      },
    ],
  },
});
