import type { StoredFile } from '@partwise/node';
import { type Html, html } from './html.ts';

export function storedView(files: StoredFile<{ path: string }>[], note: string): Html {
  const items = files.map(
    (file) => html`<li>
  <bdi class="name">${file.filename ?? 'No name'}</bdi>
  <dl>
    <dt>Size</dt><dd>${file.size.toLocaleString('en')} ${file.size === 1 ? 'byte' : 'bytes'}</dd>
    <dt>Type</dt><dd>${file.acceptedType ?? 'Unknown'}</dd>
    <dt>SHA-256</dt><dd><code>${file.hash ?? ''}</code></dd>
    <dt>Path</dt><dd><code>${file.location.path}</code></dd>
  </dl>
</li>`,
  );
  return html`<div class="card success">
  <h2 class="good">Stored ${files.length} ${files.length === 1 ? 'file' : 'files'}</h2>
  ${note ? html`<p>Note: <bdi>${note}</bdi></p>` : ''}
  <ul class="stored">${items}</ul>
</div>`;
}

export function errorView(messages: string[], footer: Html = html``): Html {
  return html`<div class="card failure" role="alert">
  <h2 class="bad">The upload failed</h2>
  <ul class="problems">${messages.map((message) => html`<li>${message}</li>`)}</ul>
  ${footer}
</div>`;
}
