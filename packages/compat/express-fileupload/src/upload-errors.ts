import { quote } from '@partwise/busboy/internal';

/** Express answers with an error's `status`. */
function clientError(status: number, message: string): Error {
  return Object.assign(new Error(message), { status, statusCode: status, expose: true });
}

export function fieldTooLong(name: string | undefined): Error {
  return clientError(413, `The field ${quote(name ?? '')} is too long. Send less, or raise limits.fieldSize.`);
}

export function fileTruncated(): Error {
  return clientError(413, 'The file is too large, and only its start was kept. Send less, or raise limits.fileSize.');
}

export function stalled(): Error {
  return clientError(408, 'The upload stalled for longer than uploadTimeout. Send it again.');
}
