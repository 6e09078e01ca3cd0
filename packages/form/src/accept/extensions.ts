import { supportedMimeTypes } from 'file-type/core';
import otherTypes from 'mime/types/other.js';
import standardTypes from 'mime/types/standard.js';
import { canonicalType } from './canonical-type.ts';

export const ANY_BYTES = 'application/octet-stream';

/** Types that file-type knows, but of which honest files may lack the signature. */
const SIGNATURE_OPTIONAL =
  /^text\/|\/(?:xml|mp2t|stl|dicom|x-apple-diskimage|pgp-encrypted|vnd\.visio|vnd\.ms-outlook)$/;
const DETECTABLE = [...supportedMimeTypes].map(canonicalType);
const SIGNED = new Set(DETECTABLE.filter((type) => !SIGNATURE_OPTIONAL.test(type)));
const KNOWN = new Set(DETECTABLE);
const TYPES = new Map<string, string[]>();
/** The tables list a rare extension first for these two. */
const EXTENSIONS = new Map([
  ['video/quicktime', 'mov'],
  ['audio/mpeg', 'mp3'],
]);

for (const [name, extensions] of Object.entries({ ...standardTypes, ...otherTypes })) {
  const type = canonicalType(name);
  KNOWN.add(type);
  if (type === ANY_BYTES) continue;
  if (!EXTENSIONS.has(type)) EXTENSIONS.set(type, extensions[0].replace('*', ''));
  for (const entry of extensions) {
    // A star marks an extension that more often means another type.
    const extension = entry.replace('*', '');
    const others = (TYPES.get(extension) ?? []).filter((other) => other !== type);
    const types = entry === extension ? [type, ...others] : [...others, type];
    // A second name for a type, as RAR has, is no way around its signature.
    TYPES.set(extension, hasSignature(types[0]) ? types.filter(hasSignature) : types);
  }
}

/** Whether a file of this type always shows it in its first bytes. */
export function hasSignature(type: string): boolean {
  return SIGNED.has(type);
}

export function isKnownType(type: string): boolean {
  return KNOWN.has(type);
}

/** In lower case and without the dot. `blob` has none, nor has `Photo at 10.15.30`. */
export function extensionOf(filename: string): string | undefined {
  const extension = filename.slice(filename.lastIndexOf('.') + 1).toLowerCase();
  return /\.\d*[a-z]/i.test(filename) || (filename.includes('.') && TYPES.has(extension)) ? extension : undefined;
}

/** A type's usual extension, without the dot. */
export function extensionOfType(type: string): string | undefined {
  return EXTENSIONS.get(type);
}

/** The types that an extension stands for, the usual one first. */
export function typesOfExtension(extension: string | undefined): readonly string[] {
  return TYPES.get(extension ?? '') ?? [];
}
