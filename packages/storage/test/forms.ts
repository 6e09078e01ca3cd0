import { expect, onTestFinished, vi } from 'vitest';
import { readForm } from '../../form/src/index.ts';
import { failure, file, post, spyStorage } from '../../form/test/requests.ts';

/** Reads a form whose files are named `f`. */
export const upload = (storage, parts, spec = {}) =>
  readForm(Array.isArray(parts) ? post(parts) : parts, { files: { f: { maxCount: 1000 } }, storage, ...spec });

/** The error of a form that fails after `storage` has committed its files, and after `meanwhile`. */
export async function failAfterCommit(storage, parts, meanwhile = () => {}) {
  const { end } = await committed(storage, parts);
  await meanwhile();
  return end(false);
}

/** A form whose files are committed. It stays open until `end(succeeds)`, which gives the form or its error. */
export async function committed(storage, parts) {
  const [reached, decided] = [gate(), gate()];
  let succeeds = false;
  const commit = async () => {
    reached.open();
    await decided.opened;
    if (!succeeds) throw new Error('refused');
  };
  const files = { f: { maxCount: 1000 }, last: { storage: spyStorage({ commit, commitOrder: 'last' }) } };
  const form = upload(storage, [...parts, file('last', 'last', 'x')], { files });
  await Promise.race([reached.opened, form]);
  return {
    end(outcome) {
      succeeds = outcome;
      decided.open();
      return succeeds ? form : failure(form);
    },
  };
}

/** A request that its client can leave. */
export function leavable(parts, options = {}) {
  const client = new AbortController();
  return Object.assign(post(parts, { ...options, signal: client.signal }), { leave: () => client.abort() });
}

/** Lets a test skip ahead with `vi.advanceTimersByTime`, while timers also run by themselves. */
export function useSkippableTimers() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'], shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
}

export function gate() {
  let open: () => void;
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

/** What `adopt` returns for a file named `a` whose name is taken. The file is then discarded. */
export async function adopt(storage, data) {
  const info = { name: 'f', filename: 'a', mediaType: 'text/plain', headers: {}, size: data.length };
  const staged = storage.open({ fields: {}, signal: new AbortController().signal }).stage(info);
  await staged.write(data);
  await staged.end();
  expect((await failure(staged.commit(info))).code).toBe('CONFLICT');
  const location = await staged.adopt(info);
  await staged.discard();
  return location;
}
