/** The words that the two threads share, each an Int32. */
export const STOP = 0;
export const BUSY = 1;

/** Each file has a row of BigInt64s: whether it has got its name, and then its identity. */
export const ROW_LENGTH = 5;

/**
 * What the writing thread runs. It is text, so that no bundler has a second file to find or a function to rewrite.
 *
 * A message lists files, whose bytes lie one after another in `bytes`. Each is written under its staging name and then
 * given its own. A file that meets any error is left as if it had not been tried.
 */
export const THREAD_SCRIPT: string = `
const fs = require('node:fs');
const { parentPort, workerData } = require('node:worker_threads');
const control = new Int32Array(workerData.control);
const rows = new BigInt64Array(workerData.rows);
const bytes = new Uint8Array(workerData.bytes);

function store(staging, target, mayBeTaken, start, size, row) {
  const fd = fs.openSync(staging, 'wx');
  let staged = true;
  try {
    try {
      if (size > 0 && fs.writeSync(fd, bytes, start, size) !== size) return;
      if (mayBeTaken) {
        const stats = fs.fstatSync(fd, { bigint: true });
        rows[row + 1] = stats.dev;
        rows[row + 2] = stats.ino;
        rows[row + 3] = stats.mtimeNs;
        rows[row + 4] = stats.birthtimeNs;
      }
    } finally {
      fs.closeSync(fd);
    }
    if (mayBeTaken) fs.linkSync(staging, target);
    else fs.renameSync(staging, target);
    staged = mayBeTaken;
    rows[row] = 1n;
  } finally {
    if (staged) fs.unlinkSync(staging);
  }
}

parentPort.on('message', (list) => {
  Atomics.store(control, ${BUSY}, 1);
  for (let at = 0, start = 0, row = 0; at < list.length && !Atomics.load(control, ${STOP}); at += 4) {
    try {
      store(list[at], list[at + 1], list[at + 2], start, list[at + 3], row);
    } catch {}
    start += list[at + 3];
    row += ${ROW_LENGTH};
  }
  Atomics.store(control, ${BUSY}, 0);
  Atomics.notify(control, ${BUSY});
  parentPort.postMessage(0);
});
parentPort.postMessage(0);
`;
