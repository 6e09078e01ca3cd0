import { encodeFormData, type FormEntry } from '@partwise/core';
import { parseLength } from '../body/body-format.ts';
import { ChunksTransport } from '../read/chunks-transport.ts';
import type { Transport } from '../read/transport.ts';

/** By its tag, since a framework may bring a class of its own. */
export function isFormData(value: unknown): value is FormData {
  return Object.prototype.toString.call(value) === '[object FormData]';
}

function entryOf([name, value]: [string, FormDataEntryValue]): FormEntry {
  // Next.js's word for a file input that was left empty. A browser sends one with an empty filename.
  const isEmptyInput = typeof value !== 'string' && value.size === 0 && value.name === 'undefined';
  return isEmptyInput ? { name, value, filename: '' } : [name, value];
}

/** A `FormData` is written out again, so that it meets the same parser, limits and checks as a request's body. */
export function formDataTransport(data: FormData): Transport {
  // React's own, by which it finds a server action.
  const entries = [...(data as unknown as Iterable<[string, FormDataEntryValue]>)].filter(
    ([name]) => !name.startsWith('$ACTION_'),
  );
  const body = encodeFormData(entries.map(entryOf));
  const header = (name: string) => Reflect.get(body.headers, name);
  return new ChunksTransport(body, { decoded: true, length: parseLength(header('content-length')), header });
}
