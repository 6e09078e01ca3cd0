import { setTimeout as sleep } from 'node:timers/promises';
import { field, file, head, MULTIPART } from '../multipart-text.ts';
import { KIB, MIB } from '../units.ts';
import { type Body, concat, fill, gzipped, multipart, repeats, times, unfinishedBrotli } from './body.ts';
import { post, withServer } from './trial.ts';

export const CROWD = 200;
/** The server is taken to have read all that it will once it uses less CPU than this share of the time. */
const QUIET = 0.1;
const PAUSE_MS = 500;

const unclosed = (path: string, ...sections: (string | Body['pieces'])[]): Body => ({
  path,
  contentType: MULTIPART,
  pieces: concat(...sections),
});
const largeFields = (path: string, start = '') => {
  const piece = Buffer.from(field('a', start + fill('x', MIB - start.length)), 'latin1');
  return unclosed(
    path,
    times(31, () => piece),
  );
};

/** Bodies that hold as much memory as one request may, and are then never finished. */
export const CROWDS: Record<string, () => Body> = {
  'large fields': () => largeFields('/form'),
  'large fields of two-byte text': () => largeFields('/form', '\xe2\x82\xac'),
  'deepest names': () =>
    unclosed(
      '/nested',
      times(3000, (at) => field(`f${at}${'[a]'.repeat(32)}`, '1')),
    ),
  'a json field of empty objects': () => unclosed('/json', field('a', `[${'{},'.repeat(25_000)}0]`), field('b', '')),
  'a JSON body': () => ({
    path: '/json-body',
    contentType: 'application/json',
    pieces: concat('{"a":"', repeats('x', 7.75 * MIB)),
  }),
  'large fields in gzip': () => gzipped(largeFields('/decompress')),
  'large fields in brotli': () => unfinishedBrotli(largeFields('/decompress')),
  'a file kept in memory': () => unclosed('/memory', head('name="a"; filename="a"'), repeats('x', 120 * MIB)),
  'a file in brotli, kept in memory': () =>
    unfinishedBrotli(unclosed('/decompress', head('name="a"; filename="a"'), repeats('x', 120 * MIB))),
};

export interface CrowdTrial {
  /** How far the peak RSS is above that of the idle server. */
  memory: number;
  /** The outcome of each unfinished request that was answered. */
  turnedAway: string[];
  /** The outcome of each ordinary form that was sent meanwhile. */
  ordinary: string[];
}

/** Sends `CROWD` copies of a body at once, and ordinary forms one after another until the server is at rest. */
export function runCrowd(body: Body): Promise<CrowdTrial> {
  const pieces = [...body.pieces];
  const hasFiles = ['/form', '/memory', '/decompress'].includes(body.path);
  const ordinaryForm = () =>
    multipart(body.path, field('title', fill('x', 20 * KIB)), hasFiles ? file('f', fill('x', 200 * KIB)) : '');
  return withServer(body.path, undefined, async (port, cost) => {
    const trial: CrowdTrial = { memory: 0, turnedAway: [], ordinary: [] };
    const posts = Array.from({ length: CROWD }, () => post(port, { ...body, pieces }, true));
    let writing = CROWD;
    for (const { answer, written } of posts) {
      answer.then(({ outcome }) => trial.turnedAway.push(outcome));
      written.then(() => writing--);
    }
    try {
      // Brotli streams wait up to two seconds for room, with no work to show for it.
      for (let quietMs = 0; quietMs < 3000; ) {
        await sleep(PAUSE_MS);
        trial.ordinary.push((await post(port, ordinaryForm()).answer).outcome);
        const { cpuMs, memory } = await cost();
        trial.memory = memory;
        quietMs = writing === 0 && cpuMs < QUIET * PAUSE_MS ? quietMs + PAUSE_MS : 0;
      }
      return structuredClone(trial);
    } finally {
      for (const { close } of posts) close();
    }
  });
}
