/** Waits by the real clock, even in an app's test that has faked the timers. */
export function pause(ms: number): Promise<unknown> {
  return new Promise((resolve) => {
    AbortSignal.timeout(Math.ceil(ms)).addEventListener('abort', resolve);
    // Only this one keeps the process alive.
    setTimeout(resolve, ms);
  });
}
