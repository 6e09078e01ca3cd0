// Which one of the types that a file counts as it is stored under.

import type { Accept, FileType } from './accept-types.ts';
import { canonicalType } from './canonical-type.ts';
import { ANY_BYTES, extensionOfType, isKnownType, typesOfExtension } from './extensions.ts';
import { ACTIVE, canBe, canHaveExtension, GENERIC_CONTAINER, isOtherName, MEDIA } from './relatives.ts';
import type { Detection } from './type-detection.ts';

/** Text that no browser or web server runs. Any other has to be asked for by name. */
const PASSIVE_TEXT =
  /^text\/(?:plain|csv|tab-separated-values|markdown|calendar|vcard|vtt|yaml)$|^application\/(?:json|x-ndjson|toml)$/;
/** Scripts, styles and saved pages are among these. */
const DOCUMENT = /^(?:text|message|multipart)\//;

export const lastPart = (extension: string): string => extension.slice(extension.lastIndexOf('.') + 1);

function isNamed({ types, extensions }: Accept, type: string, { format }: Detection): boolean {
  return (
    types.includes(type) ||
    extensions.some((each) => typesOfExtension(lastPart(each)).includes(type)) ||
    types.some((pattern) => isOtherName(pattern, type, format?.extension))
  );
}

function isInRange({ types }: Accept, type: string): boolean {
  return !ACTIVE.test(type) && types.some((pattern) => pattern.endsWith('/') && type.startsWith(pattern));
}

/** The type of a file of which nothing more may be said. */
function plainType({ kind, bytes }: Detection): string {
  return kind === 'plain' && bytes ? 'text/plain' : ANY_BYTES;
}

/** `counted` are the types that the bytes leave possible, of which `byName` are those of the file's extension. */
function chooseType(accept: Accept, detection: Detection, counted: string[], byName: readonly string[]): string {
  const { format } = detection;
  const named = byName.filter((type) => counted.includes(type));
  const isAsked = (type: string) => isNamed(accept, type, detection);
  if (format) {
    const shown = canonicalType(format.type);
    // The head of a .docx may show no more than a zip.
    const inside = GENERIC_CONTAINER.test(shown) ? named.find(isAsked) : undefined;
    if (inside) return inside;
    if (isInRange(accept, shown) || isAsked(shown)) return shown;
    const isInert = (type: string) => isKnownType(type) && (PASSIVE_TEXT.test(type) || !DOCUMENT.test(type));
    const other = counted.find((type) => isAsked(type) || (isInert(type) && isInRange(accept, type)));
    return other ?? (ACTIVE.test(shown) ? plainType(detection) : shown);
  }
  const takesAny = accept.types.includes('*/');
  const fits = (type: string) =>
    isAsked(type) ||
    (PASSIVE_TEXT.test(type) && takesAny) ||
    (isInRange(accept, type) && (PASSIVE_TEXT.test(type) || (MEDIA.test(type) && named.includes(type))));
  const chosen = [...named, ...counted].find((type) => !type.endsWith('*') && fits(type));
  return chosen ?? plainType(detection);
}

function describe(type: string, { format }: Detection, listed?: string): FileType {
  const isShown = format !== undefined && canonicalType(format.type) === type;
  const usual = isShown ? format.extension : extensionOfType(type);
  // .jpeg is only another spelling, whereas .tar.gz or .log says more than the type does.
  const isSpelling = isShown && listed !== undefined && typesOfExtension(listed.slice(1)).includes(type);
  return {
    detectedType: format?.type,
    acceptedType: isShown ? format.type : type,
    extension: listed && !isSpelling ? listed : usual && `.${usual}`,
  };
}

/** The usual case, in which the rule asks for the very format that the bytes show, and so name and label do not matter. */
export function askedType(accept: Accept, detection: Detection): FileType | undefined {
  if (!detection.format || accept.extensions.length > 0) return undefined;
  const shown = canonicalType(detection.format.type);
  const isAsked = !GENERIC_CONTAINER.test(shown) && (accept.types.includes(shown) || isInRange(accept, shown));
  return isAsked ? describe(shown, detection) : undefined;
}

/** The type and extension of a file that has passed `accept`. `filename` is in lower case. */
export function settledType(
  accept: Accept,
  { filename, byName }: { filename: string; byName: readonly string[] },
  detection: Detection,
  counted: string[],
): FileType {
  const [listed] = accept.extensions
    .filter((each) => filename.endsWith(each) && canHaveExtension(lastPart(each), detection))
    .sort((a, b) => b.length - a.length);
  return describe(chooseType(accept, detection, counted, byName), detection, listed);
}

/** The same for a file whose type the app has given. Only a signature overrules the app. */
export function givenType(mediaType: string, detection: Detection): FileType {
  const given = canonicalType(mediaType);
  const shown = detection.format && canonicalType(detection.format.type);
  const isInside = shown && GENERIC_CONTAINER.test(shown) && given !== ANY_BYTES && canBe(given, detection);
  if (!shown || isInside || shown === given) return describe(given, detection);
  return describe(ACTIVE.test(shown) ? plainType(detection) : shown, detection);
}
