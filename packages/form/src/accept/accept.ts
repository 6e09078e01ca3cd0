import type { FormPartInfo } from '@partwise/core';
import { quote, refusal } from '@partwise/core/internal';
import type { Accept, Derived, FileType } from './accept-types.ts';
import { canonicalType } from './canonical-type.ts';
import { ANY_BYTES, extensionOf, typesOfExtension } from './extensions.ts';
import { ACTIVE, canBe, canHaveExtension, fittingTypes, hasContainer, isOtherName, MEDIA, TEXT } from './relatives.ts';
import { askedType, givenType, lastPart, settledType } from './settled-type.ts';
import { type Detection, detectType, SVG } from './type-detection.ts';

const TEXT_IMAGE = /^image\/(?:svg|x-portable|x-x[bp])/;
/** Netpbm, XBM and XPM, for which the detector has no signature. */
const TEXT_IMAGE_START = /^P[1-7fF]\s|^#define\s+\S*width\s|^\/\* XPM \*\/|^! XPM2/m;
/** Drawings and playlists. Any text could pass for one. */
const TEXT_MEDIA = /dxf$|fits$|cgm$|mpegurl$|scpls$|x-ms-w[amv]x$|realaudio$/;

/** Counts for `text/*` alone: JSON, XML, SVG and RTF are text, though their types do not say so. */
const SOME_TEXT = 'text/*';

const ANYTHING: Accept = { patterns: ['*/*'], types: ['*/'], extensions: [] };

/** What a file says that it is. */
interface Claims {
  readonly filename: string;
  readonly extension: string | undefined;
  readonly byName: readonly string[];
  readonly label: string;
  /** It has a name or a Content-Type, as a text field has not. */
  readonly isDeclared: boolean;
}

/** The types that a file counts as. The unproven ones match only a pattern that names them, and not `image/*`. */
type Counted = [proven: string[], unproven: string[]];

function claimsOf({ filename, mediaType, headers }: FormPartInfo): Claims {
  const extension = extensionOf(filename ?? '');
  return {
    filename: filename?.toLowerCase() ?? '',
    extension,
    byName: typesOfExtension(extension),
    label: canonicalType(mediaType),
    isDeclared: filename !== undefined || headers['content-type'] !== undefined,
  };
}

/** A doubtful sign gives way to a name, or else a label, that fits only without it. */
function settle({ extension, byName, label }: Claims, detection: Detection): Detection {
  if (!detection.format || !detection.isDoubtful) return detection;
  const fits = (reading: Detection) =>
    byName.length > 0 ? fittingTypes(extension, reading).length > 0 : label !== ANY_BYTES && canBe(label, reading);
  const bare = { ...detection, format: undefined };
  return !fits(detection) && fits(bare) ? bare : detection;
}

function countSigned({ extension, byName, label }: Claims, detection: Detection, type: string): Counted {
  const claimed = [...fittingTypes(extension, detection)];
  if (label !== ANY_BYTES && canBe(label, detection)) claimed.push(label);
  const shown = [canonicalType(type), ...detection.also];
  if (detection.kind === 'plain' && (ACTIVE.test(type) || type === 'application/rtf')) shown.push(SOME_TEXT);
  // Pages label a recording as they please. Where the head does not list its tracks, that it is sound is believed.
  if (!detection.tracks && [label, ...byName].some((claim) => claim.startsWith('audio/'))) {
    if (/^video\/(?:mp4|webm|matroska|3gpp2?)$/.test(shown[0])) shown.push(shown[0].replace('video', 'audio'));
  }
  // Neither sound nor XML is a film, whatever extension they share with one.
  const isNoFilm = (claim: string) => claim.startsWith('video/') && /^audio\/mp4$|xml$/.test(shown[0]);
  return [[...shown, ...claimed.filter((claim) => !isNoFilm(claim))], shown[0] === 'audio/mp4' ? claimed : []];
}

function countUnsigned({ extension, byName, label }: Claims, detection: Detection): Counted {
  const { kind, also } = detection;
  const named = fittingTypes(extension, detection);
  // A name that the bytes contradict is not made good by the label.
  if (byName.length > 0 && named.length === 0) return [[], []];
  const claimed = label !== ANY_BYTES && canBe(label, detection) ? [...named, label] : named;
  const proven = [...also];
  const unproven: string[] = [];
  const hasNul = kind === 'binary' || kind === 'stray';
  for (const claim of claimed) {
    // Nor does a label alone turn unknown bytes, or anything turn a script, into a picture or a recording.
    const isDrawn = claim === SVG || (TEXT_IMAGE.test(claim) && TEXT_IMAGE_START.test(detection.bytes));
    if (!MEDIA.test(claim) || (named.includes(claim) && (hasNul || isDrawn))) proven.push(claim);
    else if (hasNul ? !hasContainer(claim) : TEXT_MEDIA.test(claim)) unproven.push(claim);
  }
  // Text is plain text unless it is of a more exact kind.
  if (kind === 'plain' && !proven.some((type) => TEXT_IMAGE.test(type))) {
    proven.push(proven.some((type) => TEXT.test(type)) ? SOME_TEXT : 'text/plain');
  }
  return [proven, unproven];
}

/** What a browser runs must be named. Only `text/*` can take it all the same, by storing it as plain text. */
function isUnderWildcard(prefix: string, type: string): boolean {
  return type.startsWith(prefix) && (prefix === 'text/' || !ACTIVE.test(type));
}

function matchesType({ types }: Accept, [proven, unproven]: Counted, extension?: string): boolean {
  return types.some((pattern) =>
    pattern.endsWith('/')
      ? proven.some((type) => isUnderWildcard(pattern, type))
      : proven.includes(pattern) ||
        unproven.includes(pattern) ||
        proven.some((type) => isOtherName(pattern, type, extension)),
  );
}

function matchesExtension({ extensions }: Accept, claims: Claims, detection: Detection, counted: Counted): boolean {
  const { format } = detection;
  const listed = extensions.filter((each) => claims.filename.endsWith(each));
  if (listed.some((each) => canHaveExtension(lastPart(each), detection))) return true;
  if (listed.length > 0) {
    // A JPEG saved as .png is a common slip, and harmless where both are accepted.
    const isKnown = (other: string) => other === format?.extension || typesOfExtension(other).length > 0;
    return !!format && extensions.map(lastPart).some((other) => isKnown(other) && canHaveExtension(other, detection));
  }
  if (claims.extension !== undefined || !(format || claims.isDeclared)) return false;
  // A Blob has no extension to go by.
  const types = counted.flat();
  return extensions
    .map(lastPart)
    .some((each) => each === format?.extension || typesOfExtension(each).some((type) => types.includes(type)));
}

/** Why the file is refused, or `undefined` if it passes. */
function faultOf(accept: Accept, claims: Claims, detection: Detection, counted: Counted): string | undefined {
  const { format, tracks, kind, bytes } = detection;
  const { extension, byName, label } = claims;
  if (accept.types.includes('*/') || (label === ANY_BYTES && accept.types.includes(ANY_BYTES))) return undefined;
  if (matchesType(accept, counted, format?.extension)) return undefined;
  if (matchesExtension(accept, claims, detection, counted)) return undefined;

  const isListed = accept.extensions.some((each) => claims.filename.endsWith(each));
  if (!isListed && accept.extensions.some((each) => canHaveExtension(lastPart(each), detection))) {
    return 'its name does not have an accepted extension';
  }
  const unnamed = counted[0].find((type) => accept.types.includes(type.replace(/\/.*/, '/')));
  if (unnamed) return `it is ${unnamed}, which can hold scripts and so passes only a rule that names it`;
  if (format) return `its content is ${tracks === 'audio' ? detection.also[0] : format.type}`;
  const content = bytes
    ? `its content is ${kind === 'binary' ? 'binary' : 'text'} with no known signature`
    : 'it is empty';
  const isMisnamed = byName.length > 0 && fittingTypes(extension, detection).length === 0;
  if (isListed || isMisnamed || matchesType(accept, [[...byName], []])) {
    return `${content}, which does not fit its name`;
  }
  if (matchesType(accept, [[label], []])) return `${content}, which does not bear out its label`;
  return `${content}, and neither its name nor its label gives an accepted type`;
}

/** What a file's first bytes show it to be. Throws `FILE_TYPE` if there is an `accept` and the file does not match. */
export function checkType(
  file: FormPartInfo,
  head: Uint8Array,
  accept: Accept = ANYTHING,
  derived?: Derived,
): FileType | Promise<FileType> {
  const claims = claimsOf(file);
  const judge = (found: Detection) => {
    const detection = settle(claims, found);
    if (derived?.mediaType) return givenType(derived.mediaType, detection);
    const asked = askedType(accept, detection);
    if (asked) return asked;
    const { format } = detection;
    const counted = format ? countSigned(claims, detection, format.type) : countUnsigned(claims, detection);
    const fault = faultOf(accept, claims, detection, counted);
    if (!fault || derived)
      return settledType(fault ? ANYTHING : accept, claims, detection, counted[0].concat(counted[1]));
    throw refusal(
      'FILE_TYPE',
      `The file ${quote(file.filename || file.name)} is not of an accepted type: ${fault}. Send ${accept.patterns.join(', ')}.`,
      { field: file.name, filename: file.filename, accept: [...accept.patterns] },
    );
  };
  const detection = detectType(head, TEXT.test(claims.byName[0] ?? claims.label));
  return 'then' in detection ? detection.then(judge) : judge(detection);
}
