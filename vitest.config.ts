import { availableParallelism } from 'node:os';
import { configDefaults, defineConfig, type ViteUserConfigFnObject } from 'vitest/config';
import { SOURCE_CONDITION } from './scripts/workspace.ts';

/** Tests with a slow set-up are named `*.KIND.test.ts`, and run under `--mode KIND`. `--mode all` adds the slow ones to the rest. */
const KINDS = ['slow', 'browser', 'hosts', 'power'];

const config: ViteUserConfigFnObject = defineConfig(({ mode }) => ({
  ssr: { resolve: { conditions: [SOURCE_CONDITION, 'node'] } },
  test: {
    include: [KINDS.includes(mode) ? `**/*.${mode}.test.ts` : '**/*.test.ts'],
    exclude: [
      ...configDefaults.exclude,
      '**/.cache/**',
      ...KINDS.filter((kind) => kind !== (mode === 'all' ? 'slow' : mode)).map((kind) => `**/*.${kind}.test.ts`),
    ],
    // With no build, the processes that tests start must load the source too.
    env:
      mode === 'source'
        ? { NODE_OPTIONS: `--import=${import.meta.resolve('tsx')} --conditions=${SOURCE_CONDITION}` }
        : {},
    // Many tests wait on timers and sockets, so one worker for each core would leave the cores idle.
    maxWorkers: availableParallelism() + 1,
    // The hosts' tests share their projects.
    fileParallelism: mode !== 'hosts',
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
}));

export default config;
