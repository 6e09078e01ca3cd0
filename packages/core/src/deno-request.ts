/** Deno keeps a request's state under a symbol: a class's instance for one that it serves, else a plain object. */
function isServedByDeno(request: Request): boolean {
  const key = Object.getOwnPropertySymbols(request).find(({ description }) => description === 'request');
  return key !== undefined && Reflect.get(request, key)?.constructor?.name === 'InnerRequest';
}

/** A request's signal. `Deno.serve` prints a warning when it is asked for one, and fails the body in any case. */
export function signalOf(request: Request): AbortSignal | undefined {
  return 'Deno' in globalThis && isServedByDeno(request) ? undefined : request.signal;
}
