// multer nests fields by the W3C's note "HTML JSON form submission".
import { isTooFar, setEntry, toRecord } from '@partwise/busboy/internal';

type Step = string | number;
type Container = Record<Step, unknown>;

export interface Path {
  /** Keys, and array indexes as numbers. */
  steps: Step[];
  /** The name ends in `[]`. */
  isList: boolean;
}

/** A name whose brackets do not pair up is one key. */
export function pathOf(name: string): Path {
  const first = name.indexOf('[');
  if (first > 0 && name.endsWith(']')) {
    const inner = name.slice(first + 1, -1).split('][');
    const isList = inner.at(-1) === '';
    if (isList) inner.pop();
    if (inner.every((step) => step !== '' && !step.includes(']'))) {
      const steps = inner.map((step) => (/^\d+$/.test(step) ? Number(step) : step));
      return { steps: [name.slice(0, first), ...steps], isList };
    }
  }
  return { steps: [name], isList: false };
}

/** Never an inherited value: a hook may have put an ordinary object in the body. */
function entryOf(container: Container, step: Step): unknown {
  return Object.hasOwn(container, step) ? container[step] : undefined;
}

function isRecord(value: unknown): value is Container {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** What must stand in place of `entry` so that it can hold `step`. Text moves under the key `''`. */
function holderFor(entry: unknown, step: Step): object {
  if (isRecord(entry)) return entry;
  const list = entry ?? [];
  if (!Array.isArray(list)) return Object.assign(Object.create(null), { '': entry });
  return typeof step === 'number' && !isTooFar(list, step) ? list : toRecord(list);
}

/** A place that is set twice becomes an array. */
export function addValue(body: Container, { steps, isList }: Path, value: string): void {
  let container = body;
  let step = steps[0];
  for (let i = 1; i < steps.length; i++) {
    const holder = holderFor(entryOf(container, step), steps[i]);
    setEntry(container, step, holder);
    container = holder as Container;
    step = steps[i];
  }
  let entry = entryOf(container, step);
  const startsList = isList && entry === undefined;
  while (isRecord(entry)) {
    container = entry;
    step = '';
    entry = entryOf(container, step);
  }
  if (Array.isArray(entry)) entry.push(value);
  else if (entry !== undefined) container[step] = [entry, value];
  else setEntry(container, step, startsList ? [value] : value);
}
