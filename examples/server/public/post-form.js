/**
 * Posts a form and resolves to the page that comes back. It uses XMLHttpRequest because `fetch` reports no upload
 * progress. `onProgress` gets a fraction, which is 1 once every byte is sent.
 */
export function postForm(url, body, { signal, onProgress }) {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const request = new XMLHttpRequest();
    request.open('POST', url);
    request.responseType = 'document';
    request.upload.addEventListener('progress', ({ loaded, total }) => onProgress(loaded / total));
    request.addEventListener('load', () => resolve({ ok: request.status === 200, page: request.response }));
    request.addEventListener('error', () => reject(new Error('The request failed')));
    request.addEventListener('abort', () => reject(signal.reason));
    signal.addEventListener('abort', () => request.abort());
    request.send(body);
  });
}
