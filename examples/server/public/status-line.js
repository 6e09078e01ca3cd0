export const UNCONFIRMED = 'Sending has stopped, but the server did not confirm that it cancelled the upload.';

/** Shows a message in a status element. `tone` is the class `good`, `bad` or `muted`. */
export function showStatus(element, message, tone = 'muted') {
  element.className = tone;
  // A screen reader would read the same words again.
  if (element.textContent !== message) element.textContent = message;
}
