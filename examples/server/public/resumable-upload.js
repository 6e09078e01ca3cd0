// Sends one file with Resumable.js, which the page has loaded as a global.
import { CHANGED, hasChanged, identify, sizeProblem } from './file-checks.js';
import { NO_FOLDERS, onFileDrop } from './file-drop.js';
import { showStatus } from './status-line.js';

const TARGET = '/resumable';

const card = document.querySelector('#resumable');
const [input, pause, cancel, progress, percent, status, list] = [
  'input',
  '.pause',
  '.cancel',
  'progress',
  '.percent',
  '[role=status]',
  'dl',
].map((selector) => card.querySelector(selector));

/** The upload under way: its `file`, and the Resumable `client` that sends it. */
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

function stop() {
  const client = upload?.client;
  upload = undefined;
  if (!client) return;
  // `cancel` leaves the timers of retries running. A step before sending that never ends holds those chunks back.
  client.opts.preprocess = () => {};
  client.cancel();
}

function finish(message, tone) {
  const hadFocus = [pause, cancel].includes(document.activeElement);
  stop();
  pause.hidden = cancel.hidden = progress.hidden = percent.hidden = true;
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

function showStored({ chunks }) {
  // Chunks go in parallel, so the last answer need not be the one that completed the file.
  const receipt = chunks.map((chunk) => parse(chunk.message()).receipt).find(Boolean);
  if (!receipt) return finish('The first chunks have expired. Choose the file again to send them.', 'bad');
  const values = [receipt.filename, `${receipt.size.toLocaleString('en')} bytes`, receipt.hash, receipt.location.path];
  for (const [index, element] of list.querySelectorAll('dd > *').entries()) element.textContent = values[index];
  list.hidden = false;
  finish('Stored.', 'good');
}

function start(file) {
  stop();
  list.hidden = true;
  const problem = sizeProblem(file, input);
  if (problem) return finish(problem, 'bad');

  const client = createClient();
  upload = { file, client };
  const isCurrent = () => upload?.client === client;
  const on = (event, listener) => client.on(event, (...details) => isCurrent() && listener(...details));
  on('chunkingComplete', () => paused || client.upload());
  on('fileProgress', (sending) => {
    // The progress of an empty file is 0 / 0.
    const fraction = sending.progress() || 0;
    // Progress also ends a wait for the server.
    if (fraction > progress.value) setPaused(paused);
    showProgress(fraction);
  });
  on('fileRetry', async () => {
    const changed = await hasChanged(file);
    if (!isCurrent()) return;
    if (changed) finish(CHANGED, 'bad');
    else if (!paused) showStatus(status, 'The server did not answer. Trying again…');
  });
  on('fileSuccess', showStored);
  on('fileError', (_file, body) =>
    finish(parse(body).error?.message ?? 'The server is gone. Choose the file again to go on.', 'bad'),
  );
  client.addFile(file);
  showProgress(0);
  pause.hidden = cancel.hidden = progress.hidden = percent.hidden = false;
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
  const query = new URLSearchParams({ resumableIdentifier: identify(upload.file) });
  finish('Cancelling…');
  const response = await fetch(`${TARGET}?${query}`, { method: 'DELETE' }).catch(() => undefined);
  if (upload) return;
  if (response?.ok) showStatus(status, 'Upload cancelled.');
  else showStatus(status, 'Sending has stopped, but the server did not confirm that it cancelled the upload.', 'bad');
});

card.hidden = false;
