import assert from 'node:assert/strict';
import { createHash, randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { FormPart } from '@partwise/core';
import { diskStorage, type Form, type FormSpec, MultipartError, memoryStorage, tempStorage } from '@partwise/node';
import { KIB } from '../units.ts';

/** What the server acknowledges. The client hashes a file with a `path` again, from the disk. */
export interface Receipt {
  title?: unknown;
  files: { hash?: string; path?: string }[];
}

export const MAX_FILE_SIZE: number = 512 * KIB;

const RULES = { files: { maxCount: 3, maxSize: MAX_FILE_SIZE }, image: { accept: ['image/png'] } };

export type SoakForm = Form<{ files: { files: { maxCount: number } } }>;

export interface Route {
  spec: FormSpec<unknown>;
  handle(form: SoakForm): Promise<Receipt>;
}

export const sha256 = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

async function readBack({ fields, files }: SoakForm): Promise<Receipt> {
  const receipts = files.files.map(async (file) => ({ hash: sha256(await file.bytes()) }));
  return { title: fields.title, files: await Promise.all(receipts) };
}

async function locate({ fields, files }: SoakForm): Promise<Receipt> {
  return { title: fields.title, files: files.files.map(({ hash, location }) => ({ hash, path: location.path })) };
}

async function discard(form: SoakForm): Promise<Receipt> {
  await form.discard();
  return { title: form.fields.title, files: [] };
}

/** Reads its files and then fails, as a handler does whose own write is refused. */
async function refuse(form: SoakForm): Promise<Receipt> {
  await sleep(5);
  const { files } = await readBack(form);
  assert.deepEqual(
    files,
    form.files.files.map(({ hash }) => ({ hash })),
  );
  throw new MultipartError('CONFLICT', 'The handler refuses.');
}

/** The routes that read a form, by path. */
export function formRoutes(directory: string): Record<string, Route> {
  const disk: FormSpec<unknown> = {
    files: RULES,
    hash: 'sha256',
    storage: diskStorage({ directory: join(directory, 'uploads') }),
    validate: async ({ fields }) =>
      fields.title === undefined ? [{ message: 'It is missing.', path: ['title'] }] : undefined,
  };
  const temp = tempStorage({ directory: join(directory, 'temp'), threshold: 8 * KIB });
  const named = diskStorage({ directory: join(directory, 'uploads'), filename: () => randomUUID(), overwrite: true });
  return {
    '/disk': { spec: disk, handle: locate },
    '/keep': { spec: { ...disk, keep: 'always' }, handle: locate },
    '/named': { spec: { ...disk, storage: named }, handle: locate },
    '/discard': { spec: disk, handle: discard },
    '/refuse': { spec: disk, handle: refuse },
    '/refuse-named': { spec: { ...disk, storage: named }, handle: refuse },
    '/refuse-temp': { spec: { ...disk, storage: temp }, handle: refuse },
    '/impatient': { spec: { ...disk, idleTimeout: 500 }, handle: locate },
    '/temp': { spec: { ...disk, storage: temp }, handle: readBack },
    '/memory': { spec: { ...disk, storage: memoryStorage() }, handle: readBack },
  };
}

export async function hashParts(parts: AsyncIterable<FormPart>): Promise<Receipt> {
  const receipt: Receipt = { files: [] };
  for await (const part of parts) {
    if (part.kind === 'field') receipt.title = part.value;
    else {
      const hash = createHash('sha256');
      for await (const bytes of part) hash.update(bytes);
      receipt.files.push({ hash: hash.digest('hex') });
    }
  }
  return receipt;
}

/** Any other error is written to stderr, which fails the soak. */
export function answerTo(error: unknown): { status: number; body: { code: string } } {
  if (error instanceof MultipartError && error.code !== 'STORAGE_FAILED') {
    return { status: error.status, body: { code: error.code } };
  }
  console.error(error);
  return { status: 500, body: { code: 'UNEXPECTED' } };
}
