// The rules of `decide`, over every interleaving of two small sendings.
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { DIALECTS } from '../../test/dialects.ts';
import { explore, Moment, tell, WAITS } from '../../test/interleavings.ts';

vi.mock('node:timers/promises', async (original) => ({
  ...(await original()),
  setTimeout: () => Promise.reject(WAITS),
}));
beforeAll(() => void vi.setSystemTime(Date.now()));
afterAll(() => void vi.useRealTimers());

const version = (file) => ({ file, id: file });

/** Sends a whole file, and stops at a refusal. */
async function sendAlone(store, client, asks) {
  const events = [];
  const request = async (does, method, index) => {
    const answer = await (events.at(-1)?.after ?? store).ask(client, method, index);
    events.push({ who: 2, client, does, index, ...answer });
    return answer;
  };
  for (const index of [...client.file].keys()) {
    if (asks && (await request('ask', 'GET', index)).status === 200) continue;
    if ((await request('send', 'POST', index)).refused) break;
  }
  return events;
}

/**
 * `run` has the chunks that were taken since a client last started, with `?` where there is none and `!` where two differ.
 * `stored` has the files that were delivered, and `latest` the last of them until another's chunk or a cancel follows.
 */
const rememberer =
  (asks) =>
  ({ run = '', stored = [], latest = null } = {}, { does, index, client, refused, file }) => {
    if (does === 'cancel') return { run, stored, latest: null };
    if (does === 'ask' && index === 0) return { run: '', stored, latest };
    if (does !== 'send' || refused) return { run, stored, latest };
    const letter = client.file[index];
    const letters = [...(index === 0 && !asks && run[0] !== letter ? '' : run).padEnd(client.file.length, '?')];
    letters[index] = letter;
    return {
      run: letters.join(''),
      stored: file ? [...new Set([...stored, file])].sort() : stored,
      latest: file ?? (latest?.[index] === letter ? latest : null),
    };
  };

/** By kind, the shortest history with a fault. After each history, each of the `later` files is sent alone. */
async function faultsOf(empty, files, { later, byName, ...budget }) {
  const faults = {};
  const fault = (kind, history) => (faults[kind] ??= tell(history));
  let deliveries = 0;

  function onEvent({ who, file, receipt, client, isRetry, isFinal }, { run, stored }, history, before) {
    if (file) deliveries++;
    // Between them, the two may have sent just what one client sends of that file.
    const isLikeOneClient = run === receipt;
    if (file && !files.includes(file)) fault(isLikeOneClient ? 'like one client' : 'mixed', history);
    if (receipt && receipt !== client.file) fault(isLikeOneClient ? 'like one client' : "another's receipt", history);
    if (byName && isFinal && !receipt && !stored.includes(client.file)) {
      // Its last chunk was answered before the other client began, so its remaining ones pass for that client's.
      const ended = history.findIndex(
        (past) => past.who === who && past.does === 'send' && past.index === client.file.length - 1,
      );
      const began = history.findIndex((past) => past.who !== who && past.does === 'ask');
      // Or the two have made one file between them, before this client's other chunks came.
      const wasAnswered = history.some((past) => past.who === who && past.receipt);
      fault(budget.asks && (began > ended || wasAnswered) ? 'like one client' : 'lost in silence', history);
    }
    if (!byName && isRetry && isFinal && before.latest === client.file && receipt !== client.file)
      fault('no receipt', history);
  }

  async function onStore(store, history) {
    for (const client of later.map(version)) {
      let events = await sendAlone(store, client, budget.asks);
      if (byName && events.at(-1).refused) {
        const again = await sendAlone(events.at(-1).after.later(), client, budget.asks);
        events = [...events.slice(0, -1), { who: 2, does: 'pause' }, ...again];
      }
      const whole = [...history, ...events];
      if (events.some(({ receipt }) => receipt && receipt !== client.file)) fault('wrong for a lone client', whole);
      if (!events.some(({ file }) => file) || events.some(({ refused }) => refused)) fault('not stored', whole);
    }
  }

  await explore(empty, files.map(version), { ...budget, remember: rememberer(budget.asks), onEvent, onStore });
  expect(deliveries).toBeGreaterThan(0);
  return faults;
}

function withoutUnknowable({ 'like one client': history, ...faults }) {
  if (process.env.HISTORIES && history) console.log(history);
  return faults;
}

const EDITS = ['aaa', 'baa', 'aba', 'aab', 'abb', 'bba', 'bab', 'bbb'];

describe.each(['fields by name', 'ranges by name'])('%s', (name) => {
  const empty = new Moment(DIALECTS[name]);
  const budget = { byName: true, lanes: 1, losses: 2, restarts: 1, later: EDITS };

  test.each(EDITS)('aaa beside %s, with lost answers or restarts', async (other) => {
    for (const more of [{ restarts: 0 }, { losses: 0, restarts: 2 }])
      expect(await faultsOf(empty, ['aaa', other], { ...budget, ...more })).toEqual({});
  });

  test.each(EDITS)('aaa and then %s, with pauses and cancels too', async (other) => {
    expect(await faultsOf(empty, ['aaa', other], { ...budget, inTurn: true, pauses: 2, cancels: 1 })).toEqual({});
  });

  test.each(EDITS)('aaa beside %s, with a pause and a cancel, goes wrong only if they act as one', async (other) => {
    const faults = await faultsOf(empty, ['aaa', other], { ...budget, pauses: 1, cancels: 1 });
    expect(withoutUnknowable(faults)).toEqual({});
  });
});

describe('Resumable.js by name, with its probes and three chunks at once', () => {
  const empty = new Moment(DIALECTS['Resumable.js by name']);
  const budget = { byName: true, lanes: 3, asks: true };

  test.each(['aaaa', 'abab', 'bbba'])('aaaa and then %s', async (other) => {
    const more = { inTurn: true, losses: 1, pauses: 1, cancels: 1, later: ['aaaa', other] };
    expect(await faultsOf(empty, ['aaaa', other], { ...budget, ...more })).toEqual({});
  });

  test.each(EDITS)('aaa beside %s goes wrong only if they act as one', async (other) => {
    const faults = await faultsOf(empty, ['aaa', other], {
      ...budget,
      asksAtOnce: true,
      losses: 1,
      later: ['aaa', other],
    });
    expect(withoutUnknowable(faults)).toEqual({});
  });
});

describe('an identifier for each version, with chunks in parallel', () => {
  const empty = new Moment(DIALECTS['Resumable.js']);
  test.each(['aaa', 'aab'])('aaa beside %s', async (other) => {
    const budget = { lanes: 3, losses: 2, cancels: 1, restarts: 1, later: ['aaa', 'aab'] };
    expect(await faultsOf(empty, ['aaa', other], budget)).toEqual({});
  });
});
