// The three rules of `decide`, over every interleaving of two small sendings.
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { DIALECTS } from '../../test/dialects.ts';
import { explore, Moment, tell } from '../../test/interleavings.ts';

// One request runs at a time, so the server would wait in vain for another.
vi.mock('node:timers/promises', async (original) => ({ ...(await original()), setTimeout: async () => {} }));
beforeAll(() => void vi.setSystemTime(Date.now()));
afterAll(() => void vi.useRealTimers());

/**
 * `run` has the chunks since the latest first chunk, retries apart, or is null if they did not come in order.
 * `latest` is the file that was delivered last, until a chunk of another or a cancel follows it.
 */
function rememberChunks({ run = null, latest = null } = {}, { does, index, client, refused, file, receipt }) {
  if (does !== 'send' || refused) return { run, latest: does === 'restart' ? latest : null };
  const letter = client.file[index];
  const memory = { run, latest: file ?? (latest?.[index] === letter ? latest : null) };
  if (index === 0) return { ...memory, run: letter };
  if (receipt && !file) return memory;
  if (run?.length === index + 1 && run[index] === letter) return memory;
  return { ...memory, run: run?.length === index ? run + letter : null };
}

/** `told` says of each client whether its middle chunk has been answered with a receipt. */
function remember(memory, event) {
  const { told = [false, false] } = memory ?? {};
  const { who, does, index, receipt } = event;
  return {
    ...rememberChunks(memory, event),
    told: index === 2 ? told : told.with(who, does === 'send' && index === 1 && !!receipt),
  };
}

/** By kind, the shortest history with a fault. After each history, each of the `later` senders sends its file alone. */
async function faultsOf(empty, senders, { later, ...budget }) {
  const faults = {};
  const fault = (kind, history) => (faults[kind] ??= tell(history));
  let deliveries = 0;

  function onEvent({ who, file, receipt, client, index, isRetry, isFinal }, { run, told }, history, before) {
    if (file) deliveries++;
    // The one history that no server can refuse: between them, the two have sent just what one client sends of that file.
    if (file && !senders.some((sender) => sender.file === file) && run !== file) fault('mixed', history);
    if (receipt && receipt[index] !== client.file[index]) fault('wrong receipt', history);
    if (isRetry && isFinal && before.latest === client.file && receipt !== client.file) fault('no receipt', history);
    // Only a last chunk can be so like a retry of the finished file that its client must be given the same answer.
    if (isFinal && receipt && !file && receipt !== client.file && told[who]) fault("another's receipt", history);
    if (budget.lanes === 1 && isFinal && !receipt) fault('lost in silence', history);
  }

  async function onStore(store, history) {
    for (const client of later) {
      const events = [];
      for (const index of [...client.file].keys()) {
        const answer = await (events.at(-1)?.after ?? store).ask(client, 'POST', index);
        events.push({ who: 2, client, does: 'send', index, ...answer });
      }
      const files = events.flatMap(({ file }) => file ?? []);
      if (files.some((file) => file !== client.file)) fault('mixed for a lone client', [...history, ...events]);
      if (files.length === 0 || events.some(({ refused }) => refused)) fault('not stored', [...history, ...events]);
    }
  }

  const states = await explore(empty, senders, { ...budget, remember, onEvent, onStore });
  if (process.env.STATES) console.log(states);
  expect(deliveries).toBeGreaterThan(0);
  return faults;
}

const BUDGET = { losses: 2, cancels: 1, restarts: 1 };
const EDITS = ['aaa', 'baa', 'aba', 'aab', 'abb', 'bba', 'bab', 'bbb'];
const version = (file) => ({ file, id: file });

describe.each(['fields by name', 'ranges by name'])('%s', (name) => {
  const empty = new Moment(DIALECTS[name]);
  test.each(EDITS)('aaa beside %s', async (other) => {
    const later = EDITS.map(version);
    expect(await faultsOf(empty, ['aaa', other].map(version), { lanes: 1, ...BUDGET, later })).toEqual({});
  });
});

describe('an identifier for each version, with chunks in parallel', () => {
  const empty = new Moment(DIALECTS['Resumable.js']);
  test.each(['aaa', 'aab'])('aaa beside %s', async (other) => {
    const later = ['aaa', 'aab'].map(version);
    expect(await faultsOf(empty, ['aaa', other].map(version), { lanes: 3, ...BUDGET, later })).toEqual({});
  });
});

const ordersOf = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, at) => ordersOf(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));
const LONGER_EDITS = EDITS.flatMap((edit) => [`${edit}a`, `${edit}b`]);

async function sendInOrder(store, client, order) {
  const events = [];
  for (const index of order) {
    const answer = await (events.at(-1)?.after ?? store).ask(client, 'POST', index);
    events.push({ who: 0, client, does: 'send', index, ...answer });
    if (answer.refused) break;
  }
  return events;
}

// Here every version has the same identifier, as if the app had made it from the file's name.
describe.each(['Resumable.js by name', 'ranges by name', 'Dropzone'])('%s: a lone client in parallel', (name) => {
  const empty = new Moment(DIALECTS[name]);
  test.each([['aaaa'], ['aaaa, aaaa'], ['bbbb, aaaa']])(
    'after %s has its file stored, or is refused',
    async (before) => {
      let store = empty;
      for (const file of before.split(', '))
        store = (await sendInOrder(store, { file, id: 'id' }, [0, 1, 2, 3])).at(-1).after;
      const faults = [];
      for (const file of LONGER_EDITS) {
        for (const order of ordersOf([0, 1, 2, 3])) {
          const events = await sendInOrder(store, { file, id: 'id' }, order);
          const files = events.flatMap((event) => event.file ?? []);
          const isSettled = events.some(({ receipt, refused }) => receipt === file || refused);
          // An unchanged last chunk that comes before the first is, to the byte, a retry of the finished file.
          const looksLikeRetry = file[3] === 'a' && order.indexOf(3) < order.indexOf(0);
          if (files.some((stored) => stored !== file) || !(isSettled || looksLikeRetry)) faults.push(tell(events));
        }
      }
      expect(faults).toEqual([]);
    },
  );
});
