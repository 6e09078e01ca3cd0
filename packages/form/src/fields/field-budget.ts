import { MultipartError } from '@partwise/core';
import { Share } from '../storage/budget.ts';

function serverBusy(): MultipartError {
  const message = 'The server is receiving too many large forms at the moment. Try again shortly.';
  return new MultipartError('SERVER_BUSY', message, { limit: 'processFieldSize' });
}

/** What one request holds of `limits.processFieldSize`. If it is turned away, its reader is aborted. */
export class FieldAccount extends Share {
  constructor(limit: number, reader: { abort(error: unknown): void }) {
    super('fields', limit, () => reader.abort(serverBusy()));
  }
}
