// Adds dropping, previews, early checks, progress and cancelling to a form that also works without them.
import { identify } from './file-checks.js';
import { NO_FOLDERS, onFileDrop } from './file-drop.js';
import { FileSelection } from './file-selection.js';
import { postForm } from './post-form.js';
import { showStatus, UNCONFIRMED } from './status-line.js';

const form = document.querySelector('#upload');
const fieldset = form.querySelector('fieldset');
const progress = form.querySelector('progress');
const [send, cancel, percent, status, result] = ['send', 'cancel', 'percent', 'status', 'result'].map((id) =>
  document.getElementById(id),
);
const selections = [];

/** The upload under way: its `url`, and the `controller` that aborts it. */
let upload;

function setUpload(value) {
  upload = value;
  fieldset.disabled = send.disabled = Boolean(upload);
  progress.hidden = percent.hidden = cancel.hidden = !upload;
}

function showProgress(fraction) {
  progress.value = fraction;
  percent.textContent = `${Math.floor(fraction * 100)}%`;
  if (fraction === 1) showStatus(status, 'Storing…');
}

function showResult(nodes) {
  showStatus(status, '');
  result.replaceChildren(...nodes);
  result.focus();
}

function showFailure(messages) {
  const card = document.querySelector('#failure').content.cloneNode(true);
  for (const message of messages) card.querySelector('ul').appendChild(document.createElement('li')).append(message);
  showResult([card]);
}

function choose(selection, files) {
  const repeats = [];
  for (const file of [...files].filter((each) => !selection.files.includes(each))) {
    if (selections.some((each) => each.files.map(identify).includes(identify(file)))) repeats.push(file.name);
    else selection.add(file);
  }
  selection.update();
  showStatus(status, repeats.length > 0 ? `Already chosen: ${repeats.join(', ')}` : '');
}

const findProblems = async () => (await Promise.all(selections.map((selection) => selection.check()))).flat();

function markRefused() {
  for (const item of result.querySelectorAll('[data-field]')) {
    const [name, problem] = [...item.children].map((part) => part.textContent);
    for (const selection of selections) selection.markRefused(item.dataset.field, name, problem);
  }
}

async function submit(url, body, signal) {
  const problems = await findProblems();
  if (problems.length > 0) return showFailure(problems);
  const { ok, page } = await postForm(url, body, { signal, onProgress: showProgress });
  showResult(page.querySelector('#result').childNodes);
  if (!ok) return markRefused();
  form.elements.note.value = '';
  for (const selection of selections) selection.clear();
}

for (const field of form.querySelectorAll('.file-field')) {
  const input = field.querySelector('input');
  const selection = new FileSelection(input, field.querySelector('ul'), document.querySelector('#chosen-file'));
  selections.push(selection);
  // Picking the paths that the input already has is a `cancel`, even if the files have been edited since.
  for (const type of ['change', 'cancel']) input.addEventListener(type, () => choose(selection, input.files));
  // The browser may have filled the input already, after a reload or before this script ran.
  choose(selection, input.files);

  const onDrop = (files, hadFolder) => {
    if (upload) return showStatus(status, 'Uploading… Add more files when this upload has ended.');
    choose(selection, files);
    if (hadFolder) showStatus(status, NO_FOLDERS, 'bad');
  };
  onFileDrop(field, onDrop, { isDefault: input.name === 'files' });
}

cancel.addEventListener('click', async () => {
  const { url, controller } = upload;
  showStatus(status, 'Cancelling…');
  const response = await fetch(url, { method: 'DELETE', signal: AbortSignal.timeout(10_000) }).catch(() => undefined);
  // If it is too late, the form's own answer is on its way.
  if (response?.status !== 409) controller.abort(response?.ok ? 'Upload cancelled.' : UNCONFIRMED);
});

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  // Read before the controls are disabled, which would leave them out.
  const body = new FormData(form);
  setUpload({
    url: `/?upload=${crypto.getRandomValues(new Uint32Array(4)).join('-')}`,
    controller: new AbortController(),
  });
  const { signal } = upload.controller;
  showProgress(0);
  result.replaceChildren();
  showStatus(status, 'Uploading…');
  // Not Cancel, which a second Enter would press. That is one Tab away.
  progress.focus();
  try {
    await submit(upload.url, body, signal);
  } catch {
    if (signal.aborted) showStatus(status, signal.reason);
    else {
      const problems = await findProblems();
      showFailure(problems.length > 0 ? problems : ['The connection was lost before the server answered. Try again.']);
    }
  }
  setUpload(undefined);
  if (signal.aborted) send.focus();
});
