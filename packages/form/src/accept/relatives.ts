// Which claims, by a name or a label, a file's first bytes leave possible.

import { constants, gunzipSync } from 'node:zlib';
import { canonicalType } from './canonical-type.ts';
import { hasSignature, isKnownType, typesOfExtension } from './extensions.ts';
import { type Detection, SVG } from './type-detection.ts';

export const TEXT: RegExp = /^text\/|[/+](?:json|xml)$|^application\/(?:x-ndjson|sql|toml|x-sh)$/;
export const MEDIA: RegExp = /^(?:image|audio|video)\//;
/** A browser runs the scripts in these. Any XML can hold an XHTML script. */
export const ACTIVE: RegExp = /[/+]xml$|^text\/(?:html|xsl)$/;

const EXECUTABLE = /^application\/x-(?:msdownload|elf|mach-binary)$/;
const EXECUTABLE_EXTENSION =
  /^(?:so|dylib|bundle|bin|elf|appimage|run|out|o|ko|axf|debug|node|pyd|sys|efi|scr|ocx|cpl|drv|xll|aex|vst3?)$/;
const OFFICE = /officedocument|macroenabled/;
const ZIP_BASED = /officedocument|macroenabled|opendocument|\+zip$|java-archive|package-archive|xpinstall|3mf$|visio/;
const MP4 = /^(?:audio|video)\/(?:mp4|quicktime|3gpp2?|x-f4v|iso\.segment|vnd\.dvb\.file)$/;
const MPEG = /^video\/(?:mpeg|mp2t|x-ms-vob)$/;
const CAMERA_RAW = /^image\/x-(?:canon-cr2|nikon|sony|adobe|pentax|kodak|samsung|epson|hasselblad|dcraw)/;

/** Formats that share a container, which is all that the first bytes may show. Each may be any other. */
const FAMILIES = [
  MP4,
  MPEG,
  CAMERA_RAW,
  /^(?:audio|video)\/(?:webm|matroska)$/,
  /\/(?:ogg|opus)$/,
  /ms-(?:asf|wm[av]?)$/,
  /realmedia|realaudio$/,
  /\/a?png$/,
  /\/(?:jp[2xmh]|j2c|mj2)$/,
  /^font\/(?:ttf|otf)$/,
  /\/pgp-/,
  /visio/,
  /mobipocket|amazon\.ebook/,
];

/** What else a format may be, one way only. */
const RELATIVES: [detected: RegExp, claimed: RegExp][] = [
  [/^application\/zip$/, ZIP_BASED],
  [ZIP_BASED, /^application\/zip$/],
  [/java-archive/, /package-archive|xpinstall/],
  [/wordprocessingml/, /wordprocessingml|ms-word\./],
  [/spreadsheetml/, /spreadsheetml|ms-excel\./],
  [/presentationml/, /presentationml|ms-powerpoint\./],
  // An Office file with a password.
  [/\/x-cfb$/, OFFICE],
  [/\/rtf$/, /\/msword$/],
  [/\/tiff$/, CAMERA_RAW],
  [/\/tiff$/, /^image\/(?:tiff-fx|x-canon)/],
  [CAMERA_RAW, /\/tiff$/],
  [/\/(?:vnd\.rar|x-7z-compressed|x-tar)$/, /\/x-cb[r7t]$|comicbook|virtualbox-ova/],
  [/\/(?:x-bzip2|x-xz)$/, /diskimage|\/x-bzip$|compressed-tar$/],
  [/\/(?:gzip|zstd)$/, /x-blender/],
  // These can start with the ID3 tag of an MP3.
  [/^audio\/mpeg$/, /^audio\/(?:aac|flac|ape|x-musepack)$/],
  [/xml$/, /\/xml$/],
  [/^application\/xml$/, /\+xml$/],
  // Prose, markup and source code can start like anything. Tables and records have a start of their own.
  [/^text\/|xml$|pgp-encrypted|ms-regedit/, /^text\/(?!csv|tab-sep|calendar|x-vcal|vcard|vtt|yaml|css)/],
];
/** Containers that applications build formats of their own on. */
export const GENERIC_CONTAINER: RegExp = /^application\/(?:zip|gzip|x-cfb|x-sqlite3|xml)$/;

/** Extensions whose files hold something other than their registered type suggests: a format, `text` or `binary`. */
const HELD = new Map<string | undefined, RegExp>([
  ['ai', /\/pdf$/],
  ['pfa', /\/postscript$/],
  ['psb', /photoshop$/],
  ['msi', /\/x-cfb$/],
  ['bat', /^text$/],
  ['asx', /^text$|\/xml$/],
  ['ts', /\/xml$/],
  ['dmp', /^text$|^binary$/],
]);

function inflateStart(bytes: string, length: number): string | undefined {
  const options = { finishFlush: constants.Z_SYNC_FLUSH, maxOutputLength: 128 * 1024 };
  try {
    return gunzipSync(Buffer.from(bytes.slice(0, length), 'latin1'), options).toString('latin1', 0, 8192);
  } catch {
    return undefined;
  }
}

/** The registry gives gzipped XML the type of the XML, under that extension with a z: .svgz, .x3dz. */
function isZippedXml(extension: string | undefined, { format, bytes }: Detection): boolean {
  if (format?.type !== 'application/gzip' || !extension?.endsWith('z')) return false;
  const [type] = typesOfExtension(extension);
  if (!type?.endsWith('+xml') || !typesOfExtension(extension.slice(0, -1)).includes(type)) return false;
  // A kibibyte can inflate to a mebibyte. Where it grows like that, a shorter start tells as much.
  const text = inflateStart(bytes, 1024) ?? inflateStart(bytes, 128) ?? '';
  return /^(?:\xef\xbb\xbf)?\s*<(?!html|!doctype html)/i.test(text) && (type !== SVG || /[<:\s]svg[\s>]/i.test(text));
}

/** Whether a type is built on a container that would show in the first bytes. */
export function hasContainer(type: string): boolean {
  return FAMILIES.some((family) => family.test(type));
}

/** Whether a file with these first bytes can be of a type. */
export function canBe(claim: string, { format, also, kind, isProlog }: Detection): boolean {
  if (claim === SVG) return format?.type === SVG || isProlog;
  if (format === undefined) return !hasSignature(claim) && (kind !== 'binary' || !TEXT.test(claim));
  const detected = canonicalType(format.type);
  return (
    claim === detected ||
    also.includes(claim) ||
    // The registry's own name for the format, where the detector spells it differently.
    typesOfExtension(format.extension)[0] === claim ||
    FAMILIES.some((family) => family.test(detected) && family.test(claim)) ||
    RELATIVES.some(([shown, other]) => shown.test(detected) && other.test(claim)) ||
    (GENERIC_CONTAINER.test(detected) && !hasSignature(claim) && !TEXT.test(claim) && !MEDIA.test(claim))
  );
}

/** Those of an extension's types that a file with these first bytes can be. */
export function fittingTypes(extension: string | undefined, detection: Detection): readonly string[] {
  const types = typesOfExtension(extension);
  const content = detection.format?.type ?? (detection.kind === 'binary' ? 'binary' : 'text');
  if (HELD.get(extension)?.test(content) || isZippedXml(extension, detection)) return types;
  // That an obscure type shares the extension does not make a zip a picture or a film.
  if (GENERIC_CONTAINER.test(content) && MEDIA.test(types[0] ?? '')) {
    return types.filter((type) => type === SVG && detection.isProlog);
  }
  return types.filter((type) => canBe(type, detection));
}

/** An extension that no table knows may be anything but a program. */
export function canHaveExtension(extension: string, detection: Detection): boolean {
  if (extension === detection.format?.extension) return true;
  if (typesOfExtension(extension).length > 0) return fittingTypes(extension, detection).length > 0;
  return !EXECUTABLE.test(detection.format?.type ?? '') || EXECUTABLE_EXTENSION.test(extension);
}

/** Systems make up names from a format's own name or extension: `image/psd`, `application/x-font-ttf`, `audio/x-ape`. */
export function isOtherName(name: string, type: string, extension: string | undefined): boolean {
  const [, kind, word] = /^(\w+)\/(?:x-)?(?:font-)?(\w[\w-]*)$/.exec(name) ?? [];
  if (!word || isKnownType(name) || (kind !== 'application' && !type.startsWith(kind))) return false;
  return word === extension || word === type.replace(/^.*(?:\/x-|[/.])/, '') || typesOfExtension(word).includes(type);
}
