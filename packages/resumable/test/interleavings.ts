// Walks through every order in which two clients' requests can reach the server. A file is a word, and each letter is a
// chunk. The server is new for each request, so every history also has a restart between any two of them.
import { setImmediate } from 'node:timers/promises';
import { createResumable } from '../src/index.ts';
import { CHUNK } from './dialects.ts';
import { memoryChunks } from './memory-chunks.ts';

const bytesOf = (file) => Buffer.from([...file].map((letter) => letter.repeat(CHUNK)).join(''));
const wordOf = (bytes) => String.fromCharCode(...bytes.filter((_, at) => at % CHUNK === 0));

/** What the server's sleep throws here: a request that would wait for others is left unanswered, and made again. */
export const WAITS = new Error('It waits.');

/** One request to a store, which it changes. `file` and `receipt` are the words that they stand for. */
async function ask(dialect, keys, { file, id }, method, index = 0) {
  const { query, headers, identity } = dialect.describe(
    { bytes: bytesOf(file), name: 'a.bin', id },
    index,
    file.length,
  );
  const search = new URLSearchParams({ ...(method !== 'DELETE' && query), ...identity.query });
  const request = new Request(`http://localhost/?${search}`, {
    method,
    headers: { ...(method !== 'DELETE' && headers), ...identity.headers },
    body: method === 'POST' ? bytesOf(file[index]) : undefined,
  });
  const storage = {
    open: () => ({
      stage() {
        const pieces = [];
        const write = (bytes) => void pieces.push(...bytes);
        return { write, end() {}, commit: () => wordOf(pieces), discard() {} };
      },
    }),
  };
  const uploads = createResumable({
    protocol: dialect.protocol(),
    chunks: memoryChunks(keys),
    storage,
    owner: () => 1,
  });
  const answer = await uploads.receive(request).catch((error) => {
    if (error === WAITS) return { waits: true };
    if (error.code !== 'CONFLICT') throw error;
    return { refused: true };
  });
  // Chunks are cleared away in the background.
  await setImmediate();
  return {
    refused: answer.refused,
    waits: answer.waits,
    status: answer.status,
    file: answer.file?.location,
    receipt: answer.receipt?.location,
  };
}

/** The same text for stores that differ only in their tokens and in records that no longer hold. */
function describeStore(keys) {
  const latest = new Map();
  for (const [key, value] of keys) {
    const [, log, version] = /^(.*\/logs\/.*)\/(\d+)\.json$/.exec(key) ?? [];
    if (log && Number(version) >= (latest.get(log)?.[0] ?? 0)) latest.set(log, [Number(version), value]);
  }
  const records = [...latest].sort().map(([log, [, value]]) => {
    const state = Object.entries(JSON.parse(value)).filter(([name]) => name !== 'nonce');
    return log + JSON.stringify(state.sort());
  });
  const tokens = new Map();
  const rename = (text) =>
    text.replace(/\d+-[\da-f]{24}/g, (token) => tokens.get(token) ?? tokens.set(token, `t${tokens.size}`).get(token));
  const named = records.map(rename);
  const others = [...keys].filter(([key]) => /\/(?:chunks|open)\//.test(key) && !key.includes('.digests/'));
  return [...named, ...others.map(([key, value]) => rename(key) + value).sort()].join('\n');
}

/** A moment of a store. Equal moments are one object, which remembers where each request has led from it. */
export class Moment {
  #dialect;
  #known;
  #keys;
  #later;
  #steps = new Map();

  constructor(dialect, keys = new Map(), known = new Map()) {
    this.#dialect = dialect;
    this.#keys = keys;
    this.#known = known;
    this.id = known.size;
    known.set(describeStore(keys), this);
  }

  /** The same store after some minutes in which nothing has come. */
  later() {
    if (this.#later) return this.#later;
    const keys = new Map(this.#keys);
    const past = Date.now() - 10 * 60_000;
    for (const [key, value] of keys) {
      if (!key.includes('/logs/')) continue;
      const state = { ...JSON.parse(value), touched: past };
      if (state.shared && state.earlier?.expires) state.earlier.expires = past;
      keys.set(key, Buffer.from(JSON.stringify(state)));
    }
    this.#later = this.#momentOf(keys);
    return this.#later;
  }

  #momentOf(keys) {
    return this.#known.get(describeStore(keys)) ?? new Moment(this.#dialect, keys, this.#known);
  }

  /** The answer to a request, and the store `after` it. */
  async ask(sender, method, index = 0) {
    const request = `${method} ${this.#dialect.byName ? '' : sender.id} ${index} ${method === 'POST' ? sender.file[index] : ''} ${sender.file.length}`;
    if (!this.#steps.has(request)) {
      const keys = new Map(this.#keys);
      const answer = await ask(this.#dialect, keys, sender, method, index);
      this.#steps.set(request, { ...answer, after: this.#momentOf(keys) });
    }
    return this.#steps.get(request);
  }
}

/** What a client can do next. It has at most `lanes` chunks under way, and if it `asks`, each begins with a probe. */
function movesOf({ file, next, unanswered, stopped }, spare, { lanes, asks, asksAtOnce }) {
  if (stopped) return spare.restarts > 0 ? [{ does: 'restart' }] : [];
  const fresh = next < file.length && unanswered.length < lanes ? [next] : [];
  if (asksAtOnce && next < lanes) return [{ does: 'ask', index: next }];
  const sends = [...(asks ? [] : fresh), ...unanswered].flatMap((index) => [
    { does: 'send', index },
    ...(spare.losses > 0 ? [{ does: 'send', index, lost: true }] : []),
  ]);
  const requests = [...(asks ? fresh.map((index) => ({ does: 'ask', index })) : []), ...sends];
  if (next === 0 || requests.length === 0) return requests;
  return [
    ...requests,
    ...['cancel', 'restart', 'pause'].filter((does) => spare[`${does}s`] > 0).map((does) => ({ does })),
  ];
}

async function play(before, who, move) {
  const spare = { ...before.spare };
  const client = { ...before.clients[who] };
  const event = { who, client, after: before.store, ...move };
  if (move.does === 'restart') {
    spare.restarts--;
    Object.assign(client, { next: 0, unanswered: [], stopped: false });
  } else if (move.does === 'pause') {
    spare.pauses--;
    event.after = before.store.later();
  } else if (move.does === 'cancel') {
    spare.cancels--;
    client.stopped = true;
    event.after = (await before.store.ask(client, 'DELETE')).after;
  } else if (move.does === 'ask') {
    Object.assign(event, await before.store.ask(client, 'GET', client.next++));
    if (event.status !== 200) client.unanswered = [...client.unanswered, move.index];
  } else {
    event.isRetry = client.unanswered.includes(move.index);
    Object.assign(event, await before.store.ask(client, 'POST', move.index));
    const others = client.unanswered.filter((index) => index !== move.index);
    client.unanswered = move.lost || event.waits ? [...others, move.index].sort() : others;
    if (!event.isRetry) client.next++;
    if (move.lost) spare.losses--;
    else client.stopped = event.refused === true;
    event.isFinal = !client.stopped && client.next === client.file.length && client.unanswered.length === 0;
  }
  // With `inTurn`, one person has gone on to the second file, and the first one's client is gone.
  const clients = before.clients.with(who, client);
  if (spare.inTurn && who === 1) clients[0] = { file: '', next: 0, unanswered: [] };
  return { world: { store: event.after, spare, clients }, event };
}

export const tell = (history) =>
  history
    .map(({ who, client, does, index, lost, refused, file, receipt }) => {
      const answer = refused ? 'refused' : file ? `file ${file}` : receipt ? `receipt ${receipt}` : 'ok';
      const act =
        does === 'send' ? `${client.file[index]}${index} ${answer}${lost ? ' (lost)' : ''}` : `${does}${index ?? ''}`;
      return `${'ABC'[who]} ${act}`;
    })
    .join(', ');

/**
 * Calls `onEvent` for each move from each state, and `onStore` once for each store that some history leaves.
 * `remember(memory, event)` keeps what the checks need of the past: histories count as one where that is alike too.
 */
export async function explore(empty, senders, { lanes, asks, asksAtOnce, remember, onEvent, onStore, ...spare }) {
  const seen = new Set();
  const stores = new Set();
  const clients = senders.map((sender) => ({ ...sender, next: 0, unanswered: [], stopped: false }));
  // Breadth first, so that a fault comes with its shortest history.
  const queue = [{ world: { clients, spare, store: empty }, memory: undefined, history: [] }];
  for (const { world, memory, history } of queue) {
    for (const [who, client] of world.clients.entries()) {
      for (const move of movesOf(client, world.spare, { lanes, asks, asksAtOnce })) {
        const { world: after, event } = await play(world, who, move);
        const longer = [...history, event];
        const next = remember(memory, event);
        onEvent(event, next, longer, memory);
        const key = JSON.stringify([after, next]);
        if (seen.has(key)) continue;
        seen.add(key);
        queue.push({ world: after, memory: next, history: longer });
        if (!stores.has(after.store)) await onStore(after.store, longer);
        stores.add(after.store);
      }
    }
  }
  return seen.size;
}
