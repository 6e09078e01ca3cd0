type Method = (...args: unknown[]) => void;

/** All that a stream does to its connection. `server.close()` destroys a socket as soon as its response has ended. */
const METHODS = ['_write', '_writev', '_final', '_destroy'];

/**
 * Starts `work` when a socket or an HTTP/2 stream is next written to, and keeps the bytes back until it is done.
 * It acts below the response, which so looks sent to its framework as soon as it has been ended.
 */
export function holdWrites(stream: object | null, work: () => Promise<void>): void {
  const methods = (stream ?? {}) as Record<string, Method | undefined>;
  let done = false;
  for (const name of METHODS) {
    const original = methods[name];
    if (!original) continue;
    methods[name] = function held(this: unknown, ...args) {
      if (methods[name] === held) methods[name] = original;
      if (done) return original.apply(this, args);
      work().then(() => {
        done = true;
        original.apply(this, args);
      });
    };
  }
}
