// Digests tell a retry of a chunk from other bytes in its place. They are part of the stored format.
import { createHash, type Hash } from 'node:crypto';
import { type ChunkStore, inBatches } from '../stores/chunk-store.ts';
import type { Upload } from './upload.ts';

export function startDigest(): Hash {
  return createHash('sha256');
}

export function endDigest(hash: Hash): string {
  return hash.digest('base64url').slice(0, 22);
}

/** `undefined` if there is no such chunk. */
export async function storedDigest(store: ChunkStore, key: string): Promise<string | undefined> {
  const source = await store.read(key);
  if (!source) return undefined;
  const hash = startDigest();
  for await (const bytes of source) hash.update(bytes);
  return endDigest(hash);
}

/** The name of the empty key that notes a stored chunk's digest, so that one listing gives those of a whole file. */
export function noteName(name: string, digest: string): string {
  return `${name}.${digest}`;
}

/** The digests that an upload's notes give, by name. */
export async function notedDigests(
  store: ChunkStore,
  upload: Upload,
  token: string,
): Promise<Map<string, string | undefined>> {
  const noted = new Map<string, string | undefined>();
  for (const note of await store.list(upload.digestFolder(token))) {
    const [name, digest] = note.split('.');
    noted.set(name, noted.has(name) ? undefined : digest);
  }
  return noted;
}

/** The digests of an upload's chunks, by name. A chunk that has no note, or two, is read. */
export async function digestsOf(
  store: ChunkStore,
  upload: Upload,
  token: string,
  names: readonly string[],
  known: Readonly<Record<string, string>>,
): Promise<Record<string, string>> {
  if (names.every((name) => name in known)) return known;
  const noted = await notedDigests(store, upload, token);
  // If a chunk is missing, the assembly will say so.
  const read = async (name: string) => (await storedDigest(store, `${upload.chunkFolder(token)}/${name}`)) ?? '';
  const entries = await inBatches(names, async (name) => [name, known[name] ?? noted.get(name) ?? (await read(name))]);
  return Object.fromEntries(entries);
}
