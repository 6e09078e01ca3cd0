import { expect, test } from 'vitest';
import { measureInPasses } from './passes.ts';

/** `settings` override those of a group with the rows `x` and `y`. */
async function measure(settings, seconds = Infinity) {
  const rows = [
    { id: 'x', input: 'x' },
    { id: 'y', input: 'y' },
  ];
  const contenders = [{ name: 'a', role: 'partwise' }];
  const group = { id: 'g', metrics: ['time'], processes: 3, rounds: 1, rows, contenders, ...settings };
  const listener = { onProgress() {}, onRow() {} };
  const { results, problems, skipped } = await measureInPasses([{ ...group, group }], {}, seconds, listener);
  const outcomes = Object.entries(results.get(group)).map(([id, { outcomes }]) => [id, outcomes]);
  return { ...Object.fromEntries(outcomes), problems: Object.fromEntries(problems), skipped };
}

function trial(sample, close = async () => {}) {
  return { sample: async () => ({ time: sample() }), close };
}

test('contenders take turns, each in several processes, until one fails', async () => {
  const log = [];
  let samples = 0;
  async function open({ name }) {
    log.push(`+${name}`);
    function sample() {
      log.push(name);
      if (++samples === 7) throw new Error('broke');
      return samples;
    }
    return trial(sample, async () => log.push(`-${name}`));
  }
  const contenders = [
    { name: 'a', role: 'partwise' },
    { name: 'b', role: 'peer' },
  ];

  const { x, problems } = await measure({ rows: [{ id: 'x' }], rounds: 2, contenders, open });
  expect([x, problems]).toEqual([{ a: { time: [1, 4, 5, 8, 9, 10] }, b: { failure: 'broke' } }, {}]);
  expect(log.join(' ')).toBe('+a +b a b b a -a -b +a +b a b b -b a -a +a a a -a');
});

test('every row is measured before any is repeated, and even when there is no time', async () => {
  let samples = 0;
  const open = async () => trial(() => ++samples);
  expect(await measure({ open })).toMatchObject({
    x: { a: { time: [1, 3, 5] } },
    y: { a: { time: [2, 4, 6] } },
    skipped: 0,
  });
  expect(await measure({ open }, 0)).toMatchObject({ x: { a: { time: [7] } }, y: { a: { time: [8] } }, skipped: 4 });
});

test('a peer that is far behind is measured once, even if the best one slows down', async () => {
  const times = { a: [1, 1, 1], best: [2, 90, 90], far: [9, 9, 9] };
  const contenders = Object.keys(times).map((name) => ({ name, role: name === 'a' ? 'partwise' : 'peer' }));
  const open = async ({ name }) => trial(() => times[name].shift());
  expect((await measure({ rows: [{ id: 'x' }], contenders, open })).x.far).toEqual({ time: [9] });
});

test.each([
  ['is measured', 'a: broke', (fail) => trial(fail)],
  ['is closed', 'Error: broke', (fail) => trial(() => 1, fail)],
])('a row that fails while it %s is reported, and the others go on', async (_, problem, broken) => {
  const fail = () => {
    throw new Error('broke');
  };
  const { y, problems } = await measure({ open: async (_, input) => (input === 'x' ? broken(fail) : trial(() => 1)) });
  expect([y, problems]).toEqual([{ a: { time: [1, 1, 1] } }, { 'g/x': problem }]);
});
