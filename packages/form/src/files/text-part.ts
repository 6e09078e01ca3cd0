import { type FormPartInfo, MultipartError } from '@partwise/core';
import { ByteBuffer, charsetOf, decodeText, limitExceeded, quote } from '@partwise/core/internal';
import { type Accept, checkType } from '../accept/accept-rule.ts';
import { schemaKnows } from '../fields/schema-names.ts';
import type { FormPlan } from '../spec/plan.ts';
import { hasCode } from '../storage/disk/file-system.ts';

/** What `FormData` makes of an input with no file. */
const NO_VALUE = /^(?:null|undefined|)$/;
/** What it makes of a FileList, an array of files or a wrapper of one; a file input's `value`; and a preview's URL. */
const LOST_FILE = /^(?:(?:\[object [^\]]+\],?)+$|C:\\fakepath\\|blob:\S+$)/;
const WEB_ADDRESS = /^https?:\/\/.*$/;
/** A path, a filename or an id. */
const NAME = /^(?!data:)(?:\/.*|.{1,255}\.[a-z]\w{1,4}|(?!\[)[^\t\r\n,;{<]{1,255})$/i;
const FILENAME = /^[^/]{1,255}\.\d?[a-z]\w{0,9}$/i;
const JSON_TEXT = /^(?:\{.*\}|\[.*\])$/;
const BINARY = /(?![\t\r\n])\p{Cc}/u;
/** Room for a signed URL. */
export const LONGEST_TEXT = 4096;

const NOT_SENT = 'The file was not sent with the form.';

type Meaning = 'nothing' | 'file' | { field: string };

const matches = (pattern: RegExp, bytes: Uint8Array): boolean => pattern.test(Buffer.from(bytes).toString('latin1'));

/** Whether a text part holds no value at all. */
export function isNoValue(bytes: Uint8Array): boolean {
  return matches(NO_VALUE, bytes) || matches(LOST_FILE, bytes);
}

/** Whether text can be how an edit form refers to the file that it has already. Other text is a file's content. */
function isReference(text: string, { patterns }: Accept): boolean {
  return NAME.test(text) || (JSON_TEXT.test(text) && !patterns.some((pattern) => /json/i.test(pattern)));
}

function lostFile(name: string): MultipartError {
  return new MultipartError(
    'MALFORMED_PART',
    `In place of a file, ${quote(name)} holds text that stands for one, such as "[object FileList]". Append each File itself to the FormData.`,
    { field: name, detail: NOT_SENT },
  );
}

/** For a urlencoded value under a file's name. A page with no `enctype` sends the name of the file in its place. */
export function refuseUnsentFile(plan: FormPlan, name: string, value: string): void {
  if (LOST_FILE.test(value)) throw lostFile(name);
  if (!FILENAME.test(value) || schemaKnows(plan, name)) return;
  throw new MultipartError(
    'NOT_MULTIPART',
    `Only the name of the file for ${quote(name)} was sent. Give the form enctype="multipart/form-data", or list that name in spec.fields if it is text.`,
    { field: name, detail: NOT_SENT },
  );
}

/** A part's text, unless its bytes are not text. `label` is the form's `_charset_` field. */
export function textOf(bytes: Uint8Array, part: FormPartInfo, plan: FormPlan, label: unknown): string | undefined {
  try {
    const charset = charsetOf(part.headers['content-type']) ?? (typeof label === 'string' && label ? label : undefined);
    const text = decodeText(bytes, charset, part, plan);
    return BINARY.test(text) ? undefined : text;
  } catch {
    return undefined;
  }
}

/** A part that was sent as text under a file's name, held back while it is short enough to be something other than a file. */
export class TextPart {
  readonly #info: FormPartInfo;
  readonly #held = new ByteBuffer();

  constructor(info: FormPartInfo) {
    this.#info = info;
  }

  get bytes(): Uint8Array {
    return this.#held.bytes.subarray(0, this.#held.length);
  }

  /** Copies the bytes, unless they make the part a file. */
  take(bytes: Uint8Array): boolean {
    if (this.#held.length + bytes.length > LONGEST_TEXT) return false;
    this.#held.append(bytes, 0, bytes.length);
    return true;
  }

  /** What the whole part is, under a rule with this `accept`. `label` is the form's `_charset_` field. */
  meaning(plan: FormPlan, accept: Accept | undefined, label: unknown): Meaning | Promise<Meaning> {
    const { bytes } = this;
    if (matches(LOST_FILE, bytes)) throw lostFile(this.#info.name);
    if (matches(NO_VALUE, bytes)) return 'nothing';
    const text = textOf(bytes, this.#info, plan, label);
    if (text === undefined) return 'file';
    if (WEB_ADDRESS.test(text)) return this.#asField(text, plan);
    return accept && isReference(text, accept) ? this.#fieldUnlessAccepted(text, plan, accept) : 'file';
  }

  async #fieldUnlessAccepted(text: string, plan: FormPlan, accept: Accept): Promise<Meaning> {
    try {
      await checkType(this.#info, this.bytes, accept);
      return 'file';
    } catch (error) {
      if (!hasCode(error, 'FILE_TYPE')) throw error;
      return this.#asField(text, plan);
    }
  }

  #asField(text: string, { limits }: FormPlan): Meaning {
    if (this.#held.length > limits.fieldSize) throw limitExceeded('fieldSize', limits, this.#info);
    return { field: text };
  }
}
