// Random histories of uploads under one name, held against a model of what each user may expect.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { eventually, startApp } from '../test/app.ts';
import { content, sha256 } from '../test/client.ts';
import { CHUNK, clientOf, DIALECTS } from '../test/dialects.ts';
import { onDisk } from '../test/stores.ts';

const SEED = Number(process.env.SEED ?? 1);
const USERS = 3;
const ROUNDS = Number(process.env.ROUNDS ?? 16);
const MINUTE = 60_000;
const PAUSES = { none: 0, restart: 0, minutes: 5 * MINUTE, hours: 90 * MINUTE, expiry: 27 * 60 * MINUTE };

/** Each letter is a chunk, so versions share heads, tails or nothing. */
const VERSIONS = ['aaaa', 'aaab', 'abaa', 'baaa', 'aabb', 'cccc', 'aaa', 'aab', 'a', 'b'];
const bytesOf = (version) => Buffer.concat([...version].map((letter, at) => content(CHUNK, `${letter}${at}`)));

const action = fc.record({
  kind: fc.constantFrom('whole', 'whole', 'whole', 'part', 'part', 'go on', 'go on', 'cancel'),
  version: fc.constantFrom(...VERSIONS),
  lanes: fc.constantFrom(1, 3),
  stopAt: fc.nat(2),
  /** The chunk whose reply is lost, if the file has it. */
  lost: fc.constantFrom(0, 1, 2, 3, 9, 9, 9),
});
const round = fc.record({
  pause: fc.constantFrom('none', 'none', 'none', ...Object.keys(PAUSES)),
  sweep: fc.boolean(),
  actions: fc.array(action, { minLength: USERS, maxLength: USERS }),
});

class User {
  history = [];
  #dialect;
  #app;
  #name;
  /** The upload that was left in part: `gone` once it has expired or been cancelled. */
  #paused;
  #picks = 0;
  /** How long ago this user last sent anything. */
  #sinceLast = Infinity;

  constructor(dialect, app, name) {
    this.#dialect = dialect;
    this.#app = app;
    this.#name = name;
  }

  wait(milliseconds) {
    this.#sinceLast += milliseconds;
    if (!this.#paused) return;
    this.#paused.idle += milliseconds;
    this.#paused.gone ||= milliseconds === PAUSES.expiry;
    // Between the two, it may or may not have expired.
    if (!this.#paused.gone && this.#paused.idle > 20 * 60 * MINUTE) this.#paused = undefined;
  }

  async act(step) {
    this.history.push(step);
    const paused = this.#paused;
    if (step.kind === 'cancel' && paused) {
      const { status, complete } = await paused.client.cancel();
      // Under a name, a second cancel may find a file of another size that was finished since.
      if (!paused.gone) expect([status, complete]).toEqual([200, false]);
      paused.gone = true;
    } else if (step.kind === 'go on' && paused?.gone) {
      expect(this.#dialect.stops).toContain((await paused.client.send(paused.next)).status);
    } else if (step.kind === 'go on' && paused) {
      this.#paused = undefined;
      this.#sinceLast = 0;
      this.#expectStored(await this.#send(paused.client, paused.next, paused.client.count, step), paused.version);
    } else {
      await this.#begin(step);
    }
  }

  async #begin(step) {
    const { version } = step;
    const id = this.#dialect.protocol().freshIds ? `${this.#picks++}` : version;
    const client = clientOf(this.#dialect, this.#app, { bytes: bytesOf(version), id, user: this.#name });
    // Files of other sizes, or under other identifiers, leave each other alone.
    const other = this.#paused;
    if (other?.client.identity === client.identity && other.client.count === client.count) this.#paused = undefined;
    const next = step.kind === 'part' ? Math.min(step.stopAt + 1, client.count) : client.count;
    const answers = await this.#send(client, 0, next, step);
    if (answers.some(({ status }) => status !== 200)) {
      // Another version was sent under the name a moment ago, and whatever it has left may be gone now.
      expect([this.#dialect.byName, answers.at(-1).code]).toEqual([true, 'CONFLICT']);
      expect(answers.filter(({ receipt }) => receipt && receipt.hash !== sha256(bytesOf(version)))).toEqual([]);
      expect(this.#sinceLast).toBeLessThan(3 * MINUTE);
      this.#sinceLast = 0;
      this.#paused = undefined;
      return;
    }
    this.#sinceLast = 0;
    if (next === client.count) return this.#expectStored(answers, version);
    const files = answers.flatMap(({ file }) => file?.hash ?? []);
    // Chunks of this very version may have been waiting.
    expect(files).toEqual(files.length > 0 && !this.#dialect.byName ? [sha256(bytesOf(version))] : []);
    // A client that has skipped a chunk has not kept the upload alive.
    const isFresh = files.length === 0 && answers.length >= next;
    this.#paused = isFresh ? { client, version, next, idle: 0, gone: false } : undefined;
  }

  async #send(client, from, to, { lanes, lost }) {
    const { byName } = this.#dialect;
    const answers = [];
    let index = from;
    const asks = this.#dialect.protocol().probes;
    const lane = async () => {
      while (index < to && answers.every(({ status }) => status === 200)) {
        const own = index++;
        if (asks && (await client.probe(own)).status === 200) continue;
        const answer = await client.send(own);
        answers.push(answer);
        if (own !== lost || answer.status !== 200) continue;
        const retry = await client.send(own);
        // Under a name, a retry may be refused, or store a file of one chunk a second time.
        if (byName && answer.file) expect(retry.receipt?.hash ?? retry.code).toBeOneOf([answer.file.hash, 'CONFLICT']);
        else answers.push(retry);
        if (answer.file && lanes === 1 && !byName) expect(retry.receipt).toEqual(answer.receipt);
      }
    };
    await Promise.all(Array.from({ length: byName ? 1 : lanes }, lane));
    return answers;
  }

  #expectStored(answers, version) {
    const hash = sha256(bytesOf(version));
    expect(answers.filter(({ status }) => status !== 200)).toEqual([]);
    const completing = answers.filter(({ file }) => file);
    expect(completing.map(({ file }) => sha256(readFileSync(file.location.path)))).toEqual([hash]);
    expect(answers.filter(({ receipt }) => receipt && receipt.hash !== hash)).toEqual([]);
    if (this.#dialect.byName) expect(answers.at(-1).receipt).toEqual(completing[0].receipt);
  }
}

afterEach(() => void vi.useRealTimers());

test.each(Object.entries(DIALECTS).map((entry, at) => [...entry, at]))('%s', async (_name, dialect, offset) => {
  const { chunks, keys } = await onDisk();
  const app = await startApp({ protocol: dialect.protocol(), chunks });
  const users = Array.from({ length: USERS }, (_, name) => new User(dialect, app, `${name}`));
  for (const { pause, sweep, actions } of fc.sample(round, { seed: SEED * 100 + offset, numRuns: ROUNDS })) {
    vi.setSystemTime(Date.now() + PAUSES[pause]);
    if (pause === 'restart')
      Object.assign(app, await startApp({ protocol: dialect.protocol(), chunks, directory: app.directory }));
    if (sweep) await app.uploads.sweep();
    const play = async (user, at) => {
      user.wait(PAUSES[pause]);
      await user.act({ pause, ...actions[at] }).catch((error) => {
        error.message += ` after\n${user.history.map((step) => Object.values(step).join(' ')).join('\n')}`;
        throw error;
      });
    };
    await Promise.all(users.map(play));
  }
  await eventually(async () => {
    vi.setSystemTime(Date.now() + 32 * 24 * 60 * MINUTE);
    await app.uploads.sweep();
    return keys();
  }).toEqual([]);
});
