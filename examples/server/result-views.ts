import type { StoredFile } from '@partwise/node';
import { type Html, html } from './html.ts';
import type { Problem } from './problems.ts';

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

function problemView({ message, file }: Problem): Html {
  if (!file) return html`<li>${message}</li>`;
  return html`<li data-field="${file.field}"><bdi>${file.name}</bdi>: <span>${message}</span></li>`;
}

export function errorView(problems: Problem[], footer: Html = html``): Html {
  return html`<div class="card failure" role="alert">
  <h2 class="bad">The upload failed</h2>
  <ul class="problems">${problems.map(problemView)}</ul>
  ${footer}
</div>`;
}
