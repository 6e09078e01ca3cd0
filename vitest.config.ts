import { availableParallelism } from 'node:os';
import { configDefaults, defineConfig, type ViteUserConfigFnObject } from 'vitest/config';
import { SOURCE_CONDITION } from './scripts/workspace.ts';

/** Tests that need a slow set-up are named `*.MODE.test.ts`, and run only under `--mode MODE`. */
const MODES = ['browser', 'hosts', 'slow'];

const config: ViteUserConfigFnObject = defineConfig(({ mode }) => ({
  ssr: { resolve: { conditions: [SOURCE_CONDITION, 'node'] } },
  test: {
    include: [MODES.includes(mode) ? `**/*.${mode}.test.ts` : '**/*.test.ts'],
    exclude: [
      ...configDefaults.exclude,
      '**/.cache/**',
      ...MODES.filter((other) => other !== mode).map((other) => `**/*.${other}.test.ts`),
    ],
    // The default spares a core, which on a machine of two is half of it.
    maxWorkers: availableParallelism(),
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
}));

export default config;
