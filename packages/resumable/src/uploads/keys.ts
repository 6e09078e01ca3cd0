// The stored layout, which docs/internals/resumable-format.md describes. Every later release must be able to read it.
import { createHash, randomBytes } from 'node:crypto';

export const ROOT = 'v1';
export const FORGOTTEN = 'forgotten';

/** Where one owner's keys are. */
export interface OwnerFolders {
  readonly logs: string;
  readonly chunks: string;
  readonly reservations: string;
}

/** 128 bits of SHA-256, in hex. It is all that the store's keys hold of a client's text. */
export function digestOfText(...texts: string[]): string {
  // JSON keeps the texts apart, and lone surrogates distinct.
  return createHash('sha256').update(JSON.stringify(texts)).digest('hex').slice(0, 32);
}

export function foldersOf(ownerDigest: string): OwnerFolders {
  const folder = `${ROOT}/${ownerDigest}`;
  return { logs: `${folder}/logs`, chunks: `${folder}/chunks`, reservations: `${folder}/open` };
}

/** Tells one upload from the others that have had its identifier. It starts with the time. */
export function newToken(): string {
  return `${Date.now()}-${randomBytes(12).toString('hex')}`;
}

export function isToken(text: unknown): text is string {
  return typeof text === 'string' && /^\d{1,16}-[\da-f]{24}$/.test(text);
}

/** Reads the name of a reservation, or that of a folder of chunks, which has no size. */
export function parseName(name: string): { key: string; token: string; size: number } {
  const [key, token = '', size] = name.split('.');
  return { key, token, size: Number(size) || 0 };
}
