import { ByteBuffer, view } from './byte-buffer.ts';
import { malformedPart } from './errors.ts';
import { charsetOf, isTextType } from './headers/content-type.ts';
import { DEFAULT_MEDIA_TYPE } from './headers/part-headers.ts';
import { limitExceeded } from './limits.ts';
import { nestedFiles } from './nested-files.ts';
import type { OptionType } from './option-checks.ts';
import { FORM_DATA_OPTIONS, type FormDataOptions, readBoundary, readSettings, type Settings } from './options.ts';
import { PartReader } from './part-reader.ts';
import type { FieldPart, FileInfo, FormPartInfo, PartInfo } from './part-types.ts';
import { StateMachine } from './state-machine.ts';
import { decodeText } from './text.ts';

interface FormHandlers extends Pick<FormDataOptions, 'isFile'> {
  onField?: (field: FieldPart) => void;
  onFile?: (file: FileInfo) => void;
  /** A view into the written chunk, never empty. Copy it if you keep it and reuse the chunk. */
  onFileData?: (bytes: Uint8Array) => void;
  /** The file is whole. Not called for one that is cut short or over its limit. */
  onFileEnd?: () => void;
}

interface ReaderHandlers extends FormHandlers {
  /** Decides whether a file with no filename is a multipart message, whose parts then come as files in its place. */
  isEnvelope?: (part: FormPartInfo) => boolean;
}

export interface FormDataParserOptions extends FormDataOptions, FormHandlers {}

const OPTIONS: Record<keyof FormDataParserOptions, OptionType> = {
  ...FORM_DATA_OPTIONS,
  onField: 'function',
  onFile: 'function',
  onFileData: 'function',
  onFileEnd: 'function',
};

/** Sorts a form's parts into fields, which it gathers and decodes, and files, which it hands on as bytes. */
export class FormReader extends PartReader {
  readonly framing: { size: number } = { size: 0 };
  readonly #handlers: ReaderHandlers;
  readonly #settings: Settings;
  /** The latest `_charset_` field. */
  #formCharset: string | undefined = undefined;
  #inFile = false;
  #fileCount = 0;
  /** Reads the current part, if that is an envelope. */
  #nested: StateMachine | undefined = undefined;
  /** The start of a field that spans chunks. */
  readonly #field = new ByteBuffer();

  constructor(settings: Settings, handlers: ReaderHandlers) {
    super(settings);
    this.#handlers = handlers;
    this.#settings = settings;
  }

  /** The charset of text that names none: the latest `_charset_` field, else the option. */
  get charset(): string | undefined {
    return this.charsets.name;
  }

  protected begin(part: PartInfo): void {
    const { name, filename, mediaType } = part;
    if (name === undefined) throw malformedPart('A part has no Content-Disposition with a name.', part);
    this.#inFile =
      this.#handlers.isFile?.(part as FormPartInfo) ??
      (filename !== undefined || (mediaType !== DEFAULT_MEDIA_TYPE && !isTextType(mediaType)));
    if (!this.#inFile) return;
    if (filename === undefined && this.#handlers.isEnvelope?.(part as FormPartInfo)) this.#open(part as FormPartInfo);
    else this.#beginFile(part as FormPartInfo);
  }

  #open(envelope: FormPartInfo): void {
    this.#nested = nestedFiles(envelope, this.#settings, this.charsets, {
      framing: this.framing,
      countPart: (part, headerSize) => this.countPart(part, headerSize),
      onFile: (file) => this.#beginFile(file),
      onFileData: (bytes) => this.#handlers.onFileData?.(bytes),
      onFileEnd: () => this.#handlers.onFileEnd?.(),
    });
  }

  #readNested(nested: StateMachine, bytes: Uint8Array, last: boolean): void {
    nested.write(bytes);
    if (!last) return;
    this.#nested = undefined;
    nested.end();
  }

  #beginFile(part: FormPartInfo): void {
    const { name, filename, rawFilename, mediaType, headers } = part;
    if (++this.#fileCount > this.limits.files) throw limitExceeded('files', this.limits, part);
    this.#handlers.onFile?.({ kind: 'file', name, filename, rawFilename, mediaType, headers });
  }

  protected content(bytes: Uint8Array, start: number, end: number, last: boolean): void {
    if (this.#inFile) {
      if (this.#nested !== undefined) {
        this.#readNested(this.#nested, view(bytes, start, end), last);
        return;
      }
      this.countFileBytes(end - start);
      if (end > start) this.#handlers.onFileData?.(view(bytes, start, end));
      if (last) this.#handlers.onFileEnd?.();
      return;
    }
    const field = this.#field;
    this.#countFieldBytes(end - start);
    if (last && field.length === 0) {
      this.#endField(bytes, start, end);
      return;
    }
    field.append(bytes, start, end);
    if (last) this.#endField(field.bytes, 0, field.length);
  }

  #countFieldBytes(size: number): void {
    const fieldRoom = this.limits.fieldSize - this.#field.length;
    const totalRoom = this.limits.totalFieldSize - this.totalFieldSize;
    if (size > fieldRoom || size > totalRoom) {
      // The one that the bytes reach first, so that the error is the same for every chunking.
      throw limitExceeded(fieldRoom <= totalRoom ? 'fieldSize' : 'totalFieldSize', this.limits, this.part);
    }
    this.totalFieldSize += size;
  }

  #endField(bytes: Uint8Array, start: number, end: number): void {
    const part = this.part as FormPartInfo;
    const { name, mediaType, headers } = part;
    const settings = this.#settings;
    const label = charsetOf(headers['content-type']) ?? this.#formCharset;
    const value =
      ((label ?? settings.charset) === undefined ? this.window.ascii(bytes, start, end) : undefined) ??
      decodeText(bytes, label, part, settings, start, end);
    this.#field.length = 0;
    if (name === '_charset_' && value !== '') {
      this.#formCharset = value;
      this.charsets = { name: value, filename: settings.charset ?? value, fallback: settings.fallbackCharset };
    }
    this.#handlers.onField?.({ kind: 'field', name, value, mediaType, headers });
  }
}

/** A parser for a caller whose settings are already checked. */
export function formMachine(
  contentType: string | undefined,
  settings: Settings,
  handlers: ReaderHandlers,
): StateMachine {
  const boundary = readBoundary(undefined, contentType, 'multipart/form-data');
  return new StateMachine(boundary, settings.limits, settings.strict, new FormReader(settings, handlers), 'form');
}

/** A synchronous push parser for `multipart/form-data`. */
export class FormDataParser {
  readonly #machine: StateMachine;

  /** Throws a `MultipartError` for a Content-Type that it cannot use, and a `TypeError` for a bad option. */
  constructor(options: FormDataParserOptions) {
    const settings = readSettings(options, OPTIONS);
    const boundary = readBoundary(options.boundary, options.contentType, 'multipart/form-data');
    this.#machine = new StateMachine(
      boundary,
      settings.limits,
      settings.strict,
      new FormReader(settings, options),
      'form',
    );
  }

  /** Parses the next bytes and calls the handlers. The first error, a handler's included, is final. */
  write(chunk: Uint8Array): void {
    this.#machine.write(chunk);
  }

  /** Says that the body is over. Throws if it is not whole. */
  end(): void {
    this.#machine.end();
  }
}
