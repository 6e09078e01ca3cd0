import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CONTENTS } from '../bodies/contents.ts';
import { buildForm, type FormShape } from '../bodies/form-body.ts';
import { ContenderProcess } from '../contender-process.ts';
import type { Contender, Figures, RunOptions, Trial } from '../suite-types.ts';
import { checkTotals, Tally } from '../tally.ts';
import { GiB, KiB, MiB } from '../units.ts';
import type { ServerHost } from './server-host.ts';
import { slowFlushes } from './slow-flush.ts';
import { checkAndEmpty } from './stored-files.ts';
import { type Link, requestBytes, upload } from './upload-client.ts';

export interface ServerInput extends Link {
  form: FormShape;
  /** How many bodies, each with its own boundary and content, are sent in turn. */
  bodies: number;
  /** How many times a sample sends each body. */
  passes: number;
  /** How many samples' worth a new server takes before it is measured. */
  warmUps?: number;
  /**
   * Sends each sample twice and measures the second. What the kernel spends on a long write depends on the pages that
   * the last writer freed, so each contender follows itself.
   */
  rehearsed?: boolean;
  toDisk?: boolean;
  slowConsumer?: boolean;
  /** Added to each of the server's flushes. */
  flushDelayMs?: number;
}

const PATIENCE_SECONDS = 30;
/** The first form's files are cut to this, which crosses several chunks and leaves the server as small as an idle one. */
const CHECKED_FILE_SIZE = 256 * KiB;

/** Bodies to send, and what a server should find in them. */
function buildLoad(form: FormShape, bodies: number, thorough: boolean) {
  const tally = new Tally(thorough);
  const forms = Array.from({ length: bodies }, (_, serial) => buildForm(form, serial, tally));
  return {
    thorough,
    requests: forms.map(requestBytes),
    files: forms.flatMap(({ files }) => files),
    totals: tally.totals(),
  };
}

/** Measures a contender whose module exports a `CreateServer` or a `CreateHandler`, over loopback HTTP. */
export async function openServerTrial(contender: Contender, input: ServerInput, options: RunOptions): Promise<Trial> {
  const { form, connections, tls, slowConsumer = false } = input;
  const { host = 'serving/server-host.ts', module, runtime, flushes } = contender;
  const env = input.flushDelayMs ? slowFlushes(input.flushDelayMs) : {};
  const child = await ContenderProcess.start<ServerHost>(host, module, options, runtime, env);
  const directory = input.toDisk ? mkdtempSync(join(tmpdir(), 'partwise-bench-')) : undefined;
  const timedLoad = buildLoad(form, input.bodies, false);
  const suffix = contender.checked && form.files ? `.${CONTENTS[form.files.content].extension}` : '';
  let port = 0;
  let idleRss = 0;

  /** Files are checked and deleted here, once the server's clock has stopped. */
  async function send(load: typeof timedLoad, passes: number, bytesPerSecond?: number) {
    const count = load.requests.length * passes;
    const seconds = PATIENCE_SECONDS + Math.round((10 * passes * load.totals.bytes) / GiB);
    await child.call(PATIENCE_SECONDS, 'begin', load.thorough);
    const wait = await upload(port, load.requests, { passes, seconds, connections, tls, bytesPerSecond });
    const usage = await child.call(PATIENCE_SECONDS, 'finish');
    if (contender.role !== 'limit') {
      checkTotals(usage.totals, load.totals, passes);
      if (directory) checkAndEmpty(directory, load.files, passes, suffix);
    }
    return { ...usage, wait, cpu: usage.cpu / count };
  }

  /** Sends a file whose name and label are right, and whose content is a program's. */
  async function checkRefusal(): Promise<void> {
    const forged = buildForm({ ...form, files: form.files && { ...form.files, count: 1, size: 8 * KiB } }, 0);
    forged.files[0][0].write('\x7fELF\x02\x01\x01\0\0\0\0\0', 'latin1');
    await upload(port, [requestBytes(forged)], {
      passes: 1,
      seconds: PATIENCE_SECONDS,
      connections: 1,
      tls,
      status: 415,
    });
  }

  const sendSample = () => send(timedLoad, input.passes, input.bytesPerSecond);

  return {
    async prepare() {
      const maxFiles = form.files?.count;
      port = await child.call(PATIENCE_SECONDS, 'listen', { directory, slowConsumer, maxFiles, tls, flushes });
      if (contender.checked) await checkRefusal();
      const files = form.files && { ...form.files, size: Math.min(form.files.size, CHECKED_FILE_SIZE) };
      idleRss = (await send(buildLoad({ ...form, files }, 1, true), 1)).presentRss;
      for (let round = 0; round < (input.warmUps ?? 0); round++) await sendSample();
    },
    async sample(): Promise<Figures> {
      if (input.rehearsed && contender.role !== 'limit') await sendSample();
      const { wait, cpu, rss } = await sendSample();
      // The kernel counts resident pages roughly, and a growth of nothing would have no ratio.
      return { wait, cpu, rss, growth: Math.max(rss - idleRss, MiB) };
    },
    async close() {
      await child.stop();
      if (directory) rmSync(directory, { recursive: true, force: true });
    },
  };
}
