import { malformedPart } from './errors.ts';
import { readBrowserHeaders } from './headers/browser-headers.ts';
import type { HeaderCharsets } from './headers/content-disposition.ts';
import { parsePartHeaders } from './headers/part-headers.ts';
import { limitExceeded, type ResolvedLimits } from './limits.ts';
import type { Settings } from './options.ts';
import type { PartSink } from './part-sink.ts';
import type { PartInfo } from './part-types.ts';
import { latin1 } from './text.ts';
import { TextWindow } from './text-window.ts';
import { type TransferDecoder, transferDecoderFor } from './transfer-decoders.ts';

/** What all multipart types share above the framing: headers, transfer encodings, and the limits on parts. */
export abstract class PartReader implements PartSink {
  part: PartInfo | undefined = undefined;
  protected readonly limits: ResolvedLimits;
  protected charsets: HeaderCharsets;
  /** Towards `limits.totalFieldSize`. */
  protected totalFieldSize = 0;
  protected readonly window: TextWindow = new TextWindow();
  readonly #strict: boolean;
  #partCount = 0;
  #fileSize = 0;
  #decoder: TransferDecoder | undefined = undefined;

  constructor(settings: Settings) {
    this.limits = settings.limits;
    this.#strict = settings.strict;
    this.charsets = { name: settings.charset, filename: settings.charset, fallback: settings.fallbackCharset };
  }

  protected abstract begin(part: PartInfo): void;

  /** A piece of the part's decoded body. */
  protected abstract content(bytes: Uint8Array, start: number, end: number, last: boolean): void;

  quickHeaders(bytes: Uint8Array, start: number, end: number): number {
    return readBrowserHeaders(this.window, bytes, start, end, this, this.#fileSize > 0);
  }

  forgetBytes(): void {
    this.window.close();
  }

  headers(bytes: Uint8Array, start: number, end: number, crlf: boolean): void {
    const part = parsePartHeaders(latin1(bytes, start, end), crlf, this.#strict, this.charsets);
    this.#decoder = transferDecoderFor(part, this.#strict);
    this.beginPart(part, end - start);
  }

  protected countPart(part: PartInfo, headerSize: number): void {
    if (++this.#partCount > this.limits.parts) throw limitExceeded('parts', this.limits, part);
    this.totalFieldSize += headerSize;
    if (this.totalFieldSize > this.limits.totalFieldSize) throw limitExceeded('totalFieldSize', this.limits, part);
  }

  beginPart(part: PartInfo, headerSize: number): void {
    this.countPart(part, headerSize);
    this.part = part;
    this.#fileSize = 0;
    this.begin(part);
  }

  data(bytes: Uint8Array, start: number, end: number, last: boolean): void {
    const decoder = this.#decoder;
    if (decoder === undefined) {
      this.content(bytes, start, end, last);
    } else {
      const decoded = decoder.decode(bytes, start, end, last);
      this.content(decoded, 0, decoded.length, last && !decoder.invalid);
      if (decoder.invalid) throw malformedPart('A part is marked as base64, but is not.', this.part);
    }
    if (last) this.part = this.#decoder = undefined;
  }

  protected countFileBytes(size: number): void {
    this.#fileSize += size;
    if (this.#fileSize > this.limits.fileSize) throw limitExceeded('fileSize', this.limits, this.part);
  }
}
