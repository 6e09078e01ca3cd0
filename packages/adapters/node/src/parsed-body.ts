import type { NodeRequest } from '@partwise/form/internal';

/** Only Express 4 has `param`. Its parsers set `_body` for a body that they have read, and Express 5's `length`. */
type ParsedRequest = { body?: unknown; _body?: boolean; length?: unknown; param?: unknown };

const JSON_TYPE = /^\s*application\/json\s*(?:;|$)/i;

const isEmpty = (body: unknown): boolean => body?.constructor === Object && Object.keys(body).length === 0;

/** What a body parser has left in `request.body`. Middleware also puts `{}` there for a body that it passes over. */
export function parsedBody(request: unknown, req: NodeRequest): unknown {
  const { body, _body, length, param } = request as ParsedRequest;
  if (_body || length !== undefined || !isEmpty(body) || req.headers['content-length'] === '0') return body;
  return !param && JSON_TYPE.test(req.headers['content-type'] ?? '') ? body : undefined;
}
