import type { ServerResponse } from 'node:http';
import { type Html, html } from './html.ts';
import { send } from './respond.ts';
import { errorView } from './result-views.ts';
import { ANY_FILES, formatLimit, type InputRule, MAX_RESUMABLE_SIZE, PICTURES } from './rules.ts';

function fileField(name: string, label: string, hint: string, { accept, maxCount, maxSize }: InputRule): Html {
  return html`<div class="file-field">
  <div class="drop-zone">
    <label for="${name}">${label}</label>
    <input id="${name}" name="${name}" type="file" multiple accept="${accept.join(',')}" aria-describedby="${name}-rules"
      data-max-count="${maxCount}" data-max-size="${maxSize}">
    <p id="${name}-rules" class="muted">${hint} Up to ${maxCount} files of ${formatLimit(maxSize)} each.</p>
  </div>
  <ul class="files" aria-label="Chosen ${name}"></ul>
</div>`;
}

interface PageState {
  /** How a post went. The page's script takes just this part of the answer. */
  result?: Html;
  /** What was typed into a form that was refused. */
  note?: string;
}

/** Answers with the upload page. */
export function sendPage(res: ServerResponse, status: number, { result = html``, note = '' }: PageState): void {
  const page = html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>Upload files · Partwise</title>
  <link rel="icon" href="data:,">
  <link rel="stylesheet" href="/style.css">
  <script type="module" src="/upload-form.js"></script>
  <script defer src="/resumable.js"></script>
  <script type="module" src="/resumable-upload.js"></script>
</head>
<body>
<main>
  <header>
    <p class="brand">Partwise</p>
    <h1>Upload files</h1>
    <p class="muted">Files are checked, hashed and written to disk as they arrive. Either all are stored, or none.</p>
  </header>
  <form id="upload" class="card" method="post" action="/#result" enctype="multipart/form-data">
    <fieldset>
      <label for="note">Note <span class="muted">(optional)</span></label>
      <input id="note" name="note" type="text" autocomplete="off" value="${note}">
      <div class="file-fields">
        ${fileField('pictures', 'Pictures', 'PNG, JPEG, GIF or WebP, checked by content and not by name.', PICTURES)}
        ${fileField('files', 'Any files', 'Documents, videos, archives or anything else.', ANY_FILES)}
      </div>
    </fieldset>
    <div class="actions">
      <button id="send" class="primary">Upload</button>
      <progress aria-label="Upload progress" tabindex="-1" hidden></progress>
      <span id="percent" class="percent muted" aria-hidden="true"></span>
      <button id="cancel" type="button" hidden>Cancel</button>
      <p id="status" class="muted" role="status"></p>
    </div>
  </form>
  <section id="result" tabindex="-1" aria-label="Result">${result}</section>
  <section id="resumable" class="card" aria-labelledby="resumable-title" hidden>
    <h2 id="resumable-title">Resumable upload</h2>
    <p id="resumable-rules" class="muted">One file of up to ${formatLimit(MAX_RESUMABLE_SIZE)}, sent in chunks. Pause it, or
      restart the server. After a reload, choose the same file again, and only what is missing is sent.</p>
    <div class="drop-zone">
      <input type="file" aria-labelledby="resumable-title" aria-describedby="resumable-rules"
        data-max-size="${MAX_RESUMABLE_SIZE}">
    </div>
    <div class="actions">
      <progress aria-label="Resumable upload progress" hidden></progress>
      <span class="percent muted" aria-hidden="true" hidden></span>
      <button class="pause" type="button" hidden>Pause</button>
      <button class="cancel" type="button" hidden>Cancel</button>
      <p class="muted" role="status"></p>
    </div>
    <p class="notice bad" role="alert" hidden></p>
    <div class="stored">
      <dl hidden>
        <dt>Name</dt><dd><bdi></bdi></dd>
        <dt>Size</dt><dd><span></span></dd>
        <dt>SHA-256</dt><dd><code></code></dd>
        <dt>Path</dt><dd><code></code></dd>
      </dl>
    </div>
  </section>
</main>
<template id="chosen-file">
  <li>
    <span class="preview" aria-hidden="true"></span>
    <span class="details"><bdi class="name"></bdi><span class="size muted"></span><span class="problem bad" hidden></span></span>
    <button type="button">Remove</button>
  </li>
</template>
<template id="failure">${errorView([])}</template>
</body>
</html>
`;
  res.setHeader('content-security-policy', "default-src 'self'; img-src blob: data:");
  send(res, status, 'text/html', page.markup);
}
