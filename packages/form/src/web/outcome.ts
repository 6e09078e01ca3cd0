// Web frameworks often throw to succeed and return to fail. Their values are told by shape, so that none is imported.

interface Signal {
  status?: unknown;
  code?: unknown;
  location?: unknown;
  digest?: unknown;
  type?: unknown;
  init?: { status?: unknown } | null;
}

const isObject = (value: unknown): value is Signal & object => typeof value === 'object' && value !== null;

const H3_RESPONSE = Symbol.for('h3.HTTPResponse');

/** Hosts replace the global class with their own, and a `Response` may come from either. */
export function isResponse(value: unknown): value is Response {
  return value instanceof Response || (isObject(value) && 'bodyUsed' in value && 'ok' in value);
}

/** The status of a value that a framework turns into a response. */
function statusOf(value: unknown): unknown {
  if (!isObject(value)) return undefined;
  if (isResponse(value) || H3_RESPONSE in value) return value.status;
  // React Router's data().
  if (value.type === 'DataWithResponseInit') return value.init?.status;
  const prototype = Object.getPrototypeOf(value);
  // Plain data may have a `status` of its own.
  if (prototype === Object.prototype || prototype === null) return undefined;
  // Elysia's status(), and SvelteKit's fail() and redirect(), whose class names a bundler may change.
  const keys = Object.keys(value).join();
  if (keys === 'code,response') return value.code;
  return /^status,(?:data|location)$/.test(keys) ? value.status : undefined;
}

/** Whether a handler that returned this has succeeded. */
export function returnedSuccess(value: unknown): boolean {
  // h3 takes a returned error as a thrown one.
  if (value instanceof Error) return threwSuccess(value);
  return !(Number(statusOf(value)) >= 400);
}

/** Whether a handler that threw this has succeeded, as it has with a redirect. */
export function threwSuccess(value: unknown): boolean {
  if (!(value instanceof Error)) return Number(statusOf(value)) < 400;
  const { digest, status } = value as Signal;
  // Next.js's redirect().
  if (typeof digest === 'string') return digest.startsWith('NEXT_REDIRECT;');
  // Hono's HTTPException. Any other error with such a status tells of a request that the handler made.
  return 'getResponse' in value && Number(status) < 400;
}
