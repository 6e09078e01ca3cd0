/** The words that the two threads share, each an Int32. */
export const STOP = 0;
export const BUSY = 1;

/** A device is slow once this many calls in a row have each taken this long. A fast one has its pauses too. */
const SLOW_CALLS = 6;
const SLOW_MS = 1.5;
/** How many calls then go to the pool before the thread tries one again. It doubles for as long as that one is slow too. */
const FIRST_DETOUR = 16;
const LONGEST_DETOUR = 1024;
const IDLE_MS = 60_000;

/**
 * What the writing thread runs. It is text, so that no bundler has a second file to find or a function to rewrite.
 *
 * A message is a batch of jobs as JSON, each `[calls, path to flush, its flags, next job]`. The bytes for their `fill`s lie one after another
 * in `bytes`. All calls come before all flushes, since files that are flushed together share most of the work. The answer
 * has `[values, error, flushed, next]` for each job, up to the first that the thread has left because the device is slow,
 * and then how many calls and how many flushes should go to the pool.
 */
export const THREAD_SCRIPT: string = `
const fs = require('node:fs');
const { parentPort, workerData } = require('node:worker_threads');
const control = new Int32Array(workerData.control);
const bytes = new Uint8Array(workerData.bytes);

function closing(fd, use) {
  try {
    use();
  } finally {
    fs.closeSync(fd);
  }
}

function make([name, first, second], previous) {
  if (name === 'create') return fs.openSync(first, 'wx', second);
  if (name === 'rename') return fs.renameSync(first, second);
  if (name === 'link') return fs.linkSync(first, second);
  if (name === 'unlink') return fs.unlinkSync(first);
  if (name === 'fill') return closing(previous, () => fs.writeFileSync(previous, bytes.subarray(first, second)));
  const { dev, ino, size, mtimeNs, birthtimeNs } = fs.lstatSync(first, { bigint: true });
  return { dev, ino, size, mtimeNs, birthtimeNs };
}

function attempt(pace, work) {
  const start = performance.now();
  try {
    work();
  } catch (error) {
    return { ...error, message: error.message };
  } finally {
    pace.streak = performance.now() - start > ${SLOW_MS} ? pace.streak + 1 : 0;
    const excess = pace.streak - ${SLOW_CALLS};
    if (excess >= 0) pace.detour = Math.min(${FIRST_DETOUR} * 2 ** excess, ${LONGEST_DETOUR});
  }
}

const calling = { streak: 0, detour: 0 };
const flushing = { streak: 0, detour: 0 };
const mayGoOn = (pace) => pace.detour === 0 && !Atomics.load(control, ${STOP});
let used = true;

function run(jobs) {
  const outcomes = [];
  for (const [calls] of jobs) {
    if (!mayGoOn(calling)) break;
    const values = [];
    const work = () => calls.forEach((call) => values.push(make(call, values.at(-1))));
    outcomes.push([values, calls.length > 0 ? attempt(calling, work) : undefined, false]);
  }
  const flushed = new Map();
  outcomes.forEach((outcome, at) => {
    const [, path, flags] = jobs[at];
    if (!path || outcome[1]) return;
    if (!flushed.has(path)) {
      if (!mayGoOn(flushing)) return;
      const work = () => {
        const fd = fs.openSync(path, flags);
        closing(fd, () => fs.fsyncSync(fd));
      };
      flushed.set(path, attempt(flushing, work));
    }
    outcome[1] = flushed.get(path);
    outcome[2] = true;
  });
  const goingOn = [...outcomes.keys()].filter((at) => jobs[at][3] && !outcomes[at][1] && (outcomes[at][2] || !jobs[at][1]));
  if (goingOn.length > 0) run(goingOn.map((at) => jobs[at][3])).forEach((next, at) => outcomes[goingOn[at]].push(next));
  return outcomes;
}

parentPort.on('message', (text) => {
  Atomics.store(control, ${BUSY}, 1);
  used = true;
  calling.detour = flushing.detour = 0;
  const outcomes = run(JSON.parse(text));
  Atomics.store(control, ${BUSY}, 0);
  Atomics.notify(control, ${BUSY});
  parentPort.postMessage([outcomes, calling.detour, flushing.detour]);
});

// The clock is kept here, where no test has replaced the timers.
setInterval(() => {
  if (!used) parentPort.postMessage('idle');
  used = false;
}, ${IDLE_MS});
parentPort.postMessage('ready');
`;
