import { randomUUID } from 'node:crypto';
import { diskStorage, type FormIssue, MultipartError, readForm } from '@partwise/node';
import { type Html, html } from './html.ts';
import { sendPage } from './page.ts';
import { describeError, type Handler } from './respond.ts';
import { errorView, storedView } from './result-views.ts';
import { ANY_FILES, PICTURES } from './rules.ts';

const RESULTS_KEPT = 100;

type Files = { filename?: string; hash?: string }[];

function checkChoice(pictures: Files, files: Files): FormIssue[] {
  if (pictures.length + files.length === 0) return [{ message: 'Choose at least one file.', path: [] }];
  return files
    .filter((file) => pictures.some((picture) => picture.hash === file.hash && picture.filename === file.filename))
    .map((file) => ({ message: `"${file.filename}" was chosen in both fields. Choose it in one.`, path: ['files'] }));
}

/** The handlers of the page and of its form, which stores the files in `directory` under random names. */
export function formHandlers(directory: string): { show: Handler; store: Handler } {
  const storage = diskStorage({ directory });
  const results = new Map<string, Html>();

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
        validate: (form) => checkChoice(form.files.pictures, form.files.files),
      });
      const result = storedView([...files.pictures, ...files.files], String(fields.note ?? ''));
      // After a redirect, a reload asks for the result again and does not repeat the upload.
      if (isNavigation) res.writeHead(303, { location: `/?stored=${remember(result)}#result` }).end();
      else sendPage(res, 200, { result });
    } catch (error) {
      if (!(error instanceof MultipartError)) throw error;
      const { status, code, messages } = describeError(error);
      const advice = isNavigation ? ' Choose the files again.' : '';
      const result = errorView(
        messages,
        html`<p class="muted"><code>${code}</code> · Nothing was stored.${advice}</p>`,
      );
      sendPage(res, status, { result, note: String(error.fields?.note ?? note) });
    }
  };

  return { show, store };
}
