import { isTooFar, setEntry, toRecord } from '@partwise/busboy/internal';

/** `req.body` or `req.files`, or an object or array within one. */
export type Values = Record<string, unknown>;

const OBJECT_KEYS = new Set(Object.getOwnPropertyNames(Object.prototype));
const ARRAY_KEYS = new Set(Object.getOwnPropertyNames(Array.prototype));

function isReserved(container: object, key: string): boolean {
  return OBJECT_KEYS.has(key) || (Array.isArray(container) && ARRAY_KEYS.has(key));
}

function isContainer(value: unknown): value is Values {
  return typeof value === 'object' && value !== null && !ArrayBuffer.isView(value);
}

/** Adds a value, as an array if its name is taken by one that is not empty. Creates `values` if there are none yet. */
export function addValue(values: Values | null | undefined, name: string, value: unknown): Values {
  const target: Values = values || Object.create(null);
  if (isReserved(target, name)) return target;
  const earlier = target[name];
  if (Array.isArray(earlier)) earlier.push(value);
  else target[name] = earlier ? [earlier, value] : value;
  return target;
}

/** Reserved steps are passed over. A path through a string, buffer or function is dropped: those reach shared objects. */
function setPath(root: Values, path: string[], value: unknown): void {
  let container = root;
  let parent = root;
  let parentKey = '';
  for (const [index, key] of path.entries()) {
    if (isReserved(container, key)) continue;
    if (Array.isArray(container) && isTooFar(container, key)) container = parent[parentKey] = toRecord(container);
    if (index === path.length - 1) {
      setEntry(container, key, value);
      return;
    }
    if (!container[key]) setEntry(container, key, Number.isNaN(Number(path[index + 1])) ? Object.create(null) : []);
    const child = container[key];
    if (!isContainer(child)) return;
    parent = container;
    parentKey = key;
    container = child;
  }
}

/** Turns names such as `a[0].b` into nested objects and arrays. */
export function nest(values: Values | null | undefined): Values {
  const root: Values = Object.create(null);
  for (const [name, value] of Object.entries(values ?? {}))
    setPath(root, name.replaceAll(']', '').split(/[.[]/), value);
  return root;
}

/** Every object that can be reached from `values`. It calls no getter: reading `truncated` is left to the app. */
export function objectsIn(values: unknown): Set<unknown> {
  const found = new Set([values]);
  for (const value of found) {
    if (!isContainer(value)) continue;
    for (const child of Object.values(Object.getOwnPropertyDescriptors(value))) found.add(child.value);
  }
  return found;
}
