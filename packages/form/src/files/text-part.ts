import type { FormPartInfo } from '@partwise/core';
import { ByteBuffer, charsetOf, decodeText, limitExceeded } from '@partwise/core/internal';
import { type Accept, checkType } from '../accept/accept-rule.ts';
import type { FormPlan } from '../spec/plan.ts';
import { hasCode } from '../storage/disk/file-system.ts';

/** What `FormData` makes of a value that is no Blob, or of a list of them. */
const NO_VALUE = /^(?:null|undefined|\[object [^\]]+\](?:,\[object [^\]]+\])*|)$/;
const BINARY = /(?![\t\r\n])\p{Cc}/u;
/** Room for a signed URL. */
export const LONGEST_TEXT = 4096;

type Meaning = 'nothing' | 'file' | { field: string };

/** Whether a text part holds no value at all. */
export function isNoValue(bytes: Uint8Array): boolean {
  return NO_VALUE.test(Buffer.from(bytes).toString('latin1'));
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
    if (isNoValue(bytes)) return 'nothing';
    if (!accept) return 'file';
    const text = textOf(bytes, this.#info, plan, label);
    return text === undefined ? 'file' : this.#meaningOfText(text, plan, accept);
  }

  async #meaningOfText(text: string, { limits }: FormPlan, accept: Accept): Promise<Meaning> {
    const { bytes } = this;
    try {
      await checkType(this.#info, bytes, accept);
      return 'file';
    } catch (error) {
      if (!hasCode(error, 'FILE_TYPE')) throw error;
    }
    if (bytes.length > limits.fieldSize) throw limitExceeded('fieldSize', limits, this.#info);
    return { field: text };
  }
}
