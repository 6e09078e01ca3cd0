import { CREATE, FILL, FLUSH_FILE, FLUSH_FOLDER, FLUSHES, IDENTIFY, LINK, RENAME } from './job.ts';

/** Where things are among the Int32s that the two threads share. From `TODO` on there is one for each job of a batch. */
export const STOP = 0;
export const BUSY = 1;
/** How many calls, and how many flushes, should go to the pool because the device is slow. */
export const CALLS_TO_LEAVE = 2;
export const FLUSHES_TO_LEAVE = 3;
export const TODO = 4;

/** Each job has this many BigInt64s for its identity. */
export const IDENTITY_LENGTH = 5;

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
 * A message is a batch of jobs in one flat list, which crosses much faster than objects do: for each job its `path`,
 * `target`, `folder` and `mode`, and where its bytes start and end in `bytes`. All the files are written before any is flushed, since
 * files that are flushed together share most of the work. The answer lists `[index, error]` for each job that has failed.
 */
export const THREAD_SCRIPT: string = `
const fs = require('node:fs');
const { parentPort, workerData } = require('node:worker_threads');
const control = new Int32Array(workerData.control);
const todo = control.subarray(${TODO});
const identities = new BigInt64Array(workerData.identities);
const bytes = new Uint8Array(workerData.bytes);
const calling = { streak: 0, toLeave: ${CALLS_TO_LEAVE} };
const flushing = { streak: 0, toLeave: ${FLUSHES_TO_LEAVE} };
let list, failures;
let used = true;

function createAndFill(job) {
  const fd = fs.openSync(list[6 * job], 'wx', list[6 * job + 3]);
  todo[job] &= ~${CREATE};
  try {
    for (let at = list[6 * job + 4], end = list[6 * job + 5]; at < end; ) {
      const written = fs.writeSync(fd, bytes, at, end - at);
      if (written === 0) throw new Error('The file took none of its last ' + (end - at) + ' bytes.');
      at += written;
    }
  } finally {
    fs.closeSync(fd);
  }
}

function identify(path, job) {
  const { dev, ino, size, mtimeNs, birthtimeNs } = fs.lstatSync(path, { bigint: true });
  identities.set([dev, ino, size, mtimeNs, birthtimeNs], job * ${IDENTITY_LENGTH});
}

function makeCalls(job) {
  const path = list[6 * job];
  const target = list[6 * job + 1];
  for (let step; (step = todo[job] & -todo[job] & ~${FLUSHES}); todo[job] &= ~(step | ${FILL})) {
    if (step === ${CREATE}) createAndFill(job);
    else if (step === ${RENAME}) fs.renameSync(path, target);
    else if (step === ${LINK}) fs.linkSync(path, target);
    else if (step === ${IDENTIFY}) identify(path, job);
    else fs.unlinkSync(path);
  }
}

function flush(path, flags) {
  const fd = fs.openSync(path, flags);
  try {
    fs.fsyncSync(fd);
  } finally {
    fs.closeSync(fd);
  }
}

function flushFile(job) {
  flush(list[6 * job], fs.constants.O_WRONLY);
  todo[job] &= ~${FLUSH_FILE};
}

// One flush serves all the jobs that are waiting for the folder, and its failure is that of them all.
function flushFolder(first) {
  const folder = list[6 * first + 2];
  const jobs = [];
  for (let job = first; 6 * job < list.length; job++) {
    if (todo[job] === ${FLUSH_FOLDER} && list[6 * job + 2] === folder) jobs.push(job);
  }
  try {
    flush(folder, fs.constants.O_RDONLY);
    for (const job of jobs) todo[job] = 0;
  } catch (error) {
    for (const job of jobs) fail(job, error);
  }
}

function fail(job, error) {
  failures.set(job, { ...error, message: error.message });
}

// Does the work for each job whose next step is one of these, for as long as the device is quick.
function pass(steps, pace, work) {
  for (let job = 0; 6 * job < list.length && control[pace.toLeave] <= 0 && !Atomics.load(control, ${STOP}); job++) {
    if (!(todo[job] & -todo[job] & steps) || failures.has(job)) continue;
    const start = performance.now();
    try {
      work(job);
    } catch (error) {
      fail(job, error);
    }
    pace.streak = performance.now() - start > ${SLOW_MS} ? pace.streak + 1 : 0;
    const excess = pace.streak - ${SLOW_CALLS};
    if (excess >= 0) control[pace.toLeave] = Math.min(${FIRST_DETOUR} * 2 ** excess, ${LONGEST_DETOUR});
  }
}

parentPort.on('message', (message) => {
  Atomics.store(control, ${BUSY}, 1);
  [list, failures, used] = [message, new Map(), true];
  pass(~${FLUSHES}, calling, makeCalls);
  pass(${FLUSH_FILE}, flushing, flushFile);
  pass(~${FLUSHES}, calling, makeCalls);
  pass(${FLUSH_FOLDER}, flushing, flushFolder);
  Atomics.store(control, ${BUSY}, 0);
  Atomics.notify(control, ${BUSY});
  parentPort.postMessage([...failures]);
});

// The clock is kept here, where no test has replaced the timers.
setInterval(() => {
  if (!used) parentPort.postMessage('idle');
  used = false;
}, ${IDLE_MS});
parentPort.postMessage('ready');
`;
