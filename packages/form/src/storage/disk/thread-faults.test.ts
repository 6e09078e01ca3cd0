// Faults inside the writing thread, whose node:fs is wrapped before its script runs.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { failure, file, listing, post, scratchDirectory } from '../../../test/requests.ts';
import { HAS_THREAD, startThreadFirst } from '../../../test/writer-modes.ts';
import { diskStorage, readForm } from '../../index.ts';
import { policy } from './writer/writer.ts';

const control = join(mkdtempSync(join(tmpdir(), 'partwise-test-')), 'fault.json');
afterAll(() => rmSync(join(control, '..'), { recursive: true }));

vi.mock('./writer/thread-script.ts', async (original) => {
  const real = await original();
  // The thread's clock moves only as the test says, so that a busy machine does not look like a slow disk.
  const preamble = () => `{
    const fs = require('node:fs');
    const { readFileSync, writeFileSync, closeSync } = fs;
    let [now, inside] = [0, false];
    performance.now = () => now;
    for (const name of ['open', 'write', 'close', 'rename', 'link', 'lstat', 'unlink', 'fsync']) {
      const call = fs[name + 'Sync'];
      fs[name + 'Sync'] = (...args) => {
        if (inside) return call(...args);
        inside = true;
        try {
          const fault = JSON.parse(readFileSync(${JSON.stringify(control)}, 'utf8'));
          const counts = !fault.only || fault.only === name;
          if (counts) writeFileSync(${JSON.stringify(control)}, JSON.stringify({ ...fault, calls: fault.calls + 1 }));
          if (counts) now += fault.ms ?? 0;
          if (!counts || fault.calls + 1 !== fault.at) return call(...args);
          if (fault.exit) process.exit();
          if (name === 'close') closeSync(...args);
          throw Object.assign(new Error('Imitated'), { code: fault.code ?? 'EIO' });
        } finally {
          inside = false;
        }
      };
    }
  }`;
  return {
    ...real,
    get THREAD_SCRIPT() {
      return preamble() + real.THREAD_SCRIPT;
    },
  };
});

const setFault = (fault) => writeFileSync(control, JSON.stringify({ calls: 0, ...fault }));
const callsMade = () => JSON.parse(readFileSync(control, 'utf8')).calls;
const contents = (directory) => listing(directory).map((name) => readFileSync(join(directory, name), 'utf8'));

function send(directory, options = {}, names = [...'abc']) {
  const storage = diskStorage({ directory, ...options });
  return readForm(post(names.map((name) => file('f', name, name))), { files: { f: { maxCount: 50 } }, storage });
}

describe.runIf(HAS_THREAD)('in the writing thread', () => {
  setFault({});
  startThreadFirst();

  const byFilename = { filename: ({ filename }) => filename };

  test.each([{}, byFilename, { fsync: false }, { ...byFilename, fsync: false }])(
    'with %j, whichever call fails, the form is stored whole or not at all',
    async (options) => {
      const outcomes = new Set();
      for (let at = 1; at === 1 || callsMade() >= at - 1; at++) {
        const directory = scratchDirectory();
        setFault({ at });
        const { code, cause } = await send(directory, options).catch((error) => error);
        outcomes.add(`${code} ${cause?.code}`);
        expect(contents(directory).sort(), `call ${at}`).toEqual(code ? [] : ['a', 'b', 'c']);
      }
      expect([...outcomes].sort()).toEqual(['STORAGE_FAILED EIO', 'undefined undefined']);
    },
  );

  test.each([
    [1, 'STORAGE_FAILED'],
    [4, undefined],
  ])('when flush %d is not supported, only a folder may go without', async (at, code) => {
    const directory = scratchDirectory();
    setFault({});
    await send(directory);
    setFault({ only: 'fsync', at, code: 'EINVAL' });
    expect([(await send(directory).catch((error) => error)).code, callsMade()]).toEqual([code, code ? 3 : 4]);
  });

  test("a folder's flush that fails fails every form that was waiting for it", async () => {
    const directory = scratchDirectory();
    setFault({});
    await (await send(directory)).discard();
    // The first three flushes are the files' own.
    setFault({ only: 'fsync', at: 4 });
    const errors = await Promise.all([...'abc'].map((name) => failure(send(directory, {}, [name]))));
    expect([errors.map(({ cause }) => cause.code), listing(directory)]).toEqual([['EIO', 'EIO', 'EIO'], []]);
  });

  test.each(['fsync', 'write'])('a device that is slow at %s is left to the pool', async (only) => {
    const directory = scratchDirectory();
    setFault({ only, ms: 5 });
    const names = Array.from({ length: 50 }, (_, at) => `${at}`);
    await send(directory, {}, names);
    expect(contents(directory).sort()).toEqual(names.sort());
    expect(callsMade()).toBeGreaterThan(0);
    expect(callsMade()).toBeLessThan(10);
  });

  test('a thread that dies fails the forms that it has, and later ones go through the pool', async () => {
    const directory = scratchDirectory();
    setFault({ only: 'write', at: 2, exit: true });
    const untilItIsBack = async () => {
      for (;;) await (await send(directory)).discard();
    };
    expect((await failure(untilItIsBack())).code).toBe('STORAGE_FAILED');
    expect([policy.thread, listing(directory)]).toEqual([undefined, []]);
    await send(directory);
    expect(contents(directory).sort()).toEqual(['a', 'b', 'c']);
  });
});
