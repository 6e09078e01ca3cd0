import { randomUUID } from 'node:crypto';
import { diskStorage, type FormIssue, MultipartError, readForm } from '@partwise/node';
import { Cancellations } from './cancellations.ts';
import { type Html, html } from './html.ts';
import { sendPage } from './page.ts';
import { problemsOf } from './problems.ts';
import { type Handler, sendJson } from './respond.ts';
import { errorView, storedView } from './result-views.ts';
import { ANY_FILES, PICTURES } from './rules.ts';

const RESULTS_KEPT = 100;
const CANCELLED: FormIssue = { message: 'The upload was cancelled.', path: [] };

type Files = { filename?: string; hash?: string }[];

function checkChoice(pictures: Files, files: Files): FormIssue[] {
  if (pictures.length + files.length === 0) return [{ message: 'Choose at least one file.', path: [] }];
  return files
    .filter((file) => pictures.some((picture) => picture.hash === file.hash && picture.filename === file.filename))
    .map((file) => ({ message: `"${file.filename}" was chosen in both fields. Choose it in one.`, path: ['files'] }));
}

/** The handlers of the page and of its form, which stores the files in `directory` under random names. */
export function formHandlers(directory: string): { show: Handler; store: Handler; cancel: Handler } {
  const storage = diskStorage({ directory });
  const results = new Map<string, Html>();
  const cancellations = new Cancellations();

  function remember(result: Html): string {
    const id = randomUUID();
    results.set(id, result);
    if (results.size > RESULTS_KEPT) results.delete([...results.keys()][0]);
    return id;
  }

  const show: Handler = (req, res) => {
    const id = new URLSearchParams(req.url?.split('?')[1]).get('stored');
    sendPage(res, 200, { result: results.get(id ?? '') });
  };

  const store: Handler = async (req, res) => {
    // A browser asks for HTML when it posts the form itself. The page's script and curl do not.
    const isNavigation = req.headers.accept?.includes('text/html');
    let note = '';
    try {
      const { fields, files } = await readForm(req, res, {
        files: { pictures: PICTURES, files: ANY_FILES },
        // The default of 10 GB is just less than the two fields may hold together.
        limits: { totalSize: '11gb' },
        storage,
        hash: 'sha256',
        invalidFiles: 'report',
        // The note is sent first, so it is known even if a failing disk ends the form early.
        onProgress(_progress, context) {
          note = String(context.fields.note ?? '');
        },
        validate: (form) =>
          cancellations.claim(req, 'store') ? checkChoice(form.files.pictures, form.files.files) : [CANCELLED],
      });
      const result = storedView([...files.pictures, ...files.files], String(fields.note ?? ''));
      // After a redirect, a reload asks for the result again and does not repeat the upload.
      if (isNavigation) res.writeHead(303, { location: `/?stored=${remember(result)}#result` }).end();
      else sendPage(res, 200, { result });
    } catch (error) {
      if (!(error instanceof MultipartError)) throw error;
      const advice = isNavigation ? ' Choose the files again.' : '';
      const footer = html`<p class="muted" data-code="${error.code}">Nothing was stored.${advice}</p>`;
      const result = errorView(problemsOf(error), footer);
      sendPage(res, error.status, { result, note: String(error.fields?.note ?? note) });
    }
  };

  const cancel: Handler = (req, res) => sendJson(res, cancellations.claim(req, 'cancel') ? 200 : 409, {});

  return { show, store, cancel };
}
