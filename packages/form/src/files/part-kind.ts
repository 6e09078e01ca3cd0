// Whether a part is a field, a file or several files, by its headers and the spec.
import type { FormPartInfo } from '@partwise/core';
import { isTextType, parseContentType } from '@partwise/core/internal';
import { schemaKnows } from '../fields/schema-names.ts';
import type { FormPlan } from '../spec/plan.ts';
import { isFileName, ruleNameFor } from '../spec/rule-match.ts';

/** The registry's top-level types but `multipart`, two more that are in use, private ones, and `*`. */
const FILE_TYPE = /^(?:application|audio|font|haptics|image|message|model|text|video|binary|chemical|x-[^/]+|\*)\/./;
const MADE_UP_TYPE = /^application\/(?:text|string|form-data)$/;

function hasBoundary({ headers }: FormPartInfo): boolean {
  return Boolean(parseContentType(headers['content-type']).parameters.boundary);
}

/** OkHttp asks for a type for every part, so Android apps give text `multipart/form-data`, `plain/text` and the like. */
function hasNoFileType(part: FormPartInfo): boolean {
  const { mediaType } = part;
  if (mediaType.startsWith('multipart/')) return !hasBoundary(part);
  return !FILE_TYPE.test(mediaType) || MADE_UP_TYPE.test(mediaType);
}

/** Whether a part came as clients send text, and not as they send a file or a Blob. */
export function isSentAsText(part: FormPartInfo): boolean {
  return part.rawFilename === undefined && (part.headers['content-type'] === undefined || hasNoFileType(part));
}

/** Whether a part goes to the form's files. One under a file's name may yet turn out to be text. */
export function isFilePart(plan: FormPlan, part: FormPartInfo): boolean {
  const { name, mediaType } = part;
  if (plan.json?.has(name)) return false;
  if (part.filename !== undefined || isFileName(plan, name)) return true;
  if (mediaType === 'text/plain' || isTextType(mediaType)) return false;
  return ruleNameFor(plan, name) !== undefined || !(hasNoFileType(part) || schemaKnows(plan, name));
}

/** Whether a file part with no filename holds several files, as `curl -F 'photos=@a.png,b.png'` sends them. */
export function isEnvelope(plan: FormPlan, part: FormPartInfo): boolean {
  if (part.mediaType !== 'multipart/mixed' || !hasBoundary(part)) return false;
  const rule = plan.rules.get(ruleNameFor(plan, part.name) ?? '') ?? plan.wildcard;
  // A rule that asks for such a message gets it whole.
  return !rule?.accept?.types.some((type) => type === 'multipart/mixed' || type === 'multipart/');
}
