import type { IncomingMessage, ServerResponse } from 'node:http';
import { problemDetails } from '@partwise/node';

export type Handler = (req: IncomingMessage, res: ServerResponse) => void | Promise<void>;

export function send(res: ServerResponse, status: number, mediaType: string, body: string | Uint8Array): void {
  res.writeHead(status, { 'content-type': `${mediaType}; charset=utf-8`, 'x-content-type-options': 'nosniff' });
  res.end(body);
}

export function sendJson(res: ServerResponse, status: number, value: unknown): void {
  send(res, status, 'application/json', `${JSON.stringify(value, null, 2)}\n`);
}

/** What the person uploading is told of an error. The server's own failures go to the log instead. */
export function describeError(error: unknown): { status: number; code: string; messages: string[] } {
  const { status, code = 'INTERNAL', detail, issues } = problemDetails(error);
  if (status >= 500) console.error(error);
  const failed = code === 'STORAGE_FAILED' ? 'The server could not store the upload.' : 'The server failed.';
  return { status, code, messages: issues?.map(({ message }) => message) ?? [detail ?? `${failed} Its log says why.`] };
}
