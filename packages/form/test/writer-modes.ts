import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, expect, vi } from 'vitest';
import { diskStorage, readForm } from '../src/index.ts';
import { policy } from '../src/storage/disk/writer/writer.ts';
import { file, post } from './requests.ts';

export const HAS_THREAD = process.platform === 'linux' && 'getBuiltinModule' in process;

/** Keeps a test file from starting the writing thread, however many files it stores. */
export function startNoThread() {
  policy.busyFiles = Infinity;
}

/** Has the writing thread running before the first test. */
export function startThreadFirst() {
  beforeAll(async () => {
    const directory = mkdtempSync(join(tmpdir(), 'partwise-test-'));
    policy.busyFiles = 1;
    await readForm(post([file('f', 'a', 'x')]), { files: { f: {} }, storage: diskStorage({ directory }) });
    rmSync(directory, { recursive: true });
    await vi.waitFor(() => expect(policy.thread).toBeDefined(), { timeout: 30_000 });
  });
}
