const QUERY = /\?[^\s"<>]+/g;

/** Makes an object show in logs and JSON with no URL's query, which may be a signature. Its properties stay whole. */
export function loggedWithoutQueries<Value extends object>(value: Value): Value {
  const hide = (_key: string, each: unknown) => (typeof each === 'string' ? each.replace(QUERY, '?…') : each);
  const shown = { value: () => JSON.parse(JSON.stringify({ ...value }, hide)), configurable: true };
  return Object.defineProperties(value, { toJSON: shown, [Symbol.for('nodejs.util.inspect.custom')]: shown });
}
