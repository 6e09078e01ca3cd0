import type { NodeRequest } from '@partwise/form/internal';

interface ParsedRequest {
  body?: unknown;
  /** Express 4's parsers set this for a body that they have read. */
  _body?: boolean;
  /** Only Express 4 has it. */
  param?: unknown;
  app?: { router?: { stack?: { name: string }[] } };
}

const JSON_TYPE = /^\s*application\/json\s*(?:;|$)/i;

const isEmpty = (body: unknown): boolean => body?.constructor === Object && Object.keys(body).length === 0;

/** What a body parser has left in `request.body`. Middleware also puts `{}` there for a body that it passes over. */
export function parsedBody(request: unknown, req: NodeRequest): unknown {
  const { body, _body, param, app } = request as ParsedRequest;
  if (_body || !isEmpty(body) || req.headers['content-length'] === '0') return body;
  if (param) return undefined;
  // Express 5's parser leaves no mark, and makes `{}` of a body such as `&`.
  const mayBeEmpty =
    JSON_TYPE.test(req.headers['content-type'] ?? '') ||
    app?.router?.stack?.some(({ name }) => name === 'urlencodedParser');
  return mayBeEmpty ? body : undefined;
}
