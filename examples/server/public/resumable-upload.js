// Sends one file with Resumable.js, which the page has loaded as a global.
import { CHANGED, hasChanged, identify, sizeProblem } from './file-checks.js';
import { NO_FOLDERS, onFileDrop } from './file-drop.js';
import { showStatus, UNCONFIRMED } from './status-line.js';

const TARGET = '/resumable';

const card = document.querySelector('#resumable');
const [input, pause, cancel, progress, percent, status, notice, list] = [
  'input',
  '.pause',
  '.cancel',
  'progress',
  '.percent',
  '[role=status]',
  '.notice',
  'dl',
].map((selector) => card.querySelector(selector));

/** The upload under way: its `file`, the Resumable `client` that sends it, and the `timer` that watches that. */
let upload;
let paused = false;

function createClient() {
  return new Resumable({
    target: TARGET,
    chunkSize: 4 * 2 ** 20,
    minFileSize: 0,
    chunkRetryInterval: 1000,
    // The defaults, and 503: the server's disk has failed, and waiting will not mend it.
    permanentErrors: [400, 404, 415, 500, 501, 503],
    // The default has only the name and the size, which an edited file may share.
    generateUniqueIdentifier: identify,
  });
}

function setPaused(value) {
  paused = value;
  pause.textContent = paused ? 'Resume' : 'Pause';
  showStatus(status, paused ? 'Paused.' : `Sending ${upload.file.name}…`);
}

function showProgress(fraction) {
  progress.value = fraction;
  percent.textContent = `${Math.floor(fraction * 100)}%`;
}

/** Resumable.js has no event for the moment at which the last byte has gone, and only the server has work left. */
function showJoining() {
  const chunks = upload.client.files[0]?.chunks ?? [];
  const isSent = (chunk) =>
    chunk.status() === 'success' || (chunk.xhr && chunk.loaded >= Math.max(chunk.endByte - chunk.startByte, 1));
  pause.disabled = chunks.length > 0 && chunks.every(isSent);
  if (!pause.disabled) return;
  showProgress(1);
  showStatus(status, 'Sent. The server is putting the file together…');
}

function stop() {
  if (!upload) return;
  const { client, timer } = upload;
  upload = undefined;
  clearInterval(timer);
  // `cancel` leaves the timers of retries running. A step before sending that never ends holds those chunks back.
  client.opts.preprocess = () => {};
  client.cancel();
}

function finish(message, tone) {
  const hadFocus = [pause, cancel].includes(document.activeElement);
  stop();
  pause.hidden = cancel.hidden = progress.hidden = percent.hidden = notice.hidden = true;
  showStatus(status, message, tone);
  input.value = '';
  if (hadFocus) input.focus();
}

function parse(body) {
  try {
    return JSON.parse(body);
  } catch {
    return {};
  }
}

/** Has the server drop a file's chunks. It answers 409, with the receipt, if the file is stored already. */
function dropChunks(file) {
  const query = new URLSearchParams({ resumableIdentifier: identify(file) });
  return fetch(`${TARGET}?${query}`, { method: 'DELETE' }).catch(() => undefined);
}

function showStored(receipt, message) {
  const values = [receipt.filename, `${receipt.size.toLocaleString('en')} bytes`, receipt.hash, receipt.location.path];
  for (const [index, element] of list.querySelectorAll('dd > *').entries()) element.textContent = values[index];
  list.hidden = false;
  finish(message, 'good');
}

function start(file) {
  if (upload) {
    input.value = '';
    notice.hidden = false;
    notice.textContent = `${file.name} was not added. Let ${upload.file.name} finish, or cancel it, and choose again.`;
    return;
  }
  list.hidden = true;
  const problem = sizeProblem(file, input);
  if (problem) return finish(problem, 'bad');

  const client = createClient();
  upload = { file, client, timer: setInterval(showJoining, 100) };
  const isCurrent = () => upload?.client === client;
  const on = (event, listener) => client.on(event, (...details) => isCurrent() && listener(...details));
  on('chunkingComplete', () => paused || client.upload());
  on('fileProgress', (sending) => {
    // The progress of an empty file is 0 / 0.
    const fraction = sending.progress() || 0;
    if (pause.disabled) return;
    // Progress also ends a wait for the server.
    if (fraction > progress.value) setPaused(paused);
    showProgress(fraction);
  });
  on('fileRetry', async () => {
    const changed = await hasChanged(file);
    if (!isCurrent()) return;
    if (changed) {
      dropChunks(file);
      finish(CHANGED, 'bad');
    } else if (!paused) showStatus(status, 'The server did not answer. Trying again…');
  });
  on('fileSuccess', ({ chunks }) => {
    // Chunks go in parallel, so the last answer need not be the one that completed the file.
    const receipt = chunks.map((chunk) => parse(chunk.message()).receipt).find(Boolean);
    if (receipt) showStored(receipt, 'Stored.');
    else finish('The first chunks have expired. Choose the file again to send them.', 'bad');
  });
  on('fileError', (_file, body) =>
    finish(parse(body).error?.message ?? 'The server is gone. Choose the file again to go on.', 'bad'),
  );
  client.addFile(file);
  showProgress(0);
  pause.hidden = cancel.hidden = progress.hidden = percent.hidden = pause.disabled = false;
  setPaused(false);
}

input.addEventListener('change', () => input.files[0] && start(input.files[0]));

onFileDrop(card, (files, hadFolder) => {
  if (hadFolder) return showStatus(status, NO_FOLDERS, 'bad');
  if (files.length !== 1) return showStatus(status, 'Drop one file at a time here.', 'bad');
  input.value = '';
  start(files[0]);
});

pause.addEventListener('click', () => {
  setPaused(!paused);
  for (const file of upload.client.files) file.pause(paused);
  if (paused) upload.client.pause();
  else upload.client.upload();
});

cancel.addEventListener('click', async () => {
  const { file } = upload;
  finish('Cancelling…');
  const response = await dropChunks(file);
  const { receipt } = parse(await response?.text());
  if (upload) return;
  if (receipt) showStored(receipt, 'Stored. It was too late to cancel.');
  else if (response?.ok) showStatus(status, 'Upload cancelled.');
  else showStatus(status, UNCONFIRMED, 'bad');
});

card.hidden = false;
