import type { ServerResponse } from 'node:http';
import { type Exchange, isHandMade, type NodeRequest } from '@partwise/form/internal';

/** Bun writes a response by itself, and a request that was made by hand has no connection. */
export function bypassesSocket(req: NodeRequest): boolean {
  return 'Bun' in globalThis || isHandMade(req);
}

/** As `holdWrites`, where there is no socket to hold: a failing response's `write` and `end` wait for the rollback. */
export function holdCalls(res: ServerResponse, exchange: Exchange): void {
  const waiting: (() => void)[] = [];
  let released = false;

  function release(): void {
    released = true;
    Reflect.deleteProperty(res, 'writableEnded');
    for (const call of waiting.splice(0)) call();
    if (!res.writableEnded) res.emit('drain');
  }

  function mustWait(): boolean {
    if (released || waiting.length > 0) return !released;
    // The head gives the exchange the outcome, and shows the framework that this request has its answer.
    if (!res.headersSent && (res.statusCode >= 400 || exchange.mustRollBack)) res.writeHead(res.statusCode);
    if (!exchange.mustRollBack) return false;
    exchange
      .settle()
      .then(release)
      .catch((error) => res.destroy(error));
    return true;
  }

  for (const name of ['write', 'end'] as const) {
    const original = res[name];
    function held(this: unknown, ...args: unknown[]): unknown {
      if (!mustWait()) return Reflect.apply(original, this, args);
      waiting.push(() => Reflect.apply(original, this, args));
      if (name === 'write') return false;
      // Fastify goes on to the handler after a hook whose answer does not look ended.
      return Object.defineProperty(res, 'writableEnded', { configurable: true, value: true });
    }
    res[name] = held as never;
  }
}
