import { view } from './byte-buffer.ts';
import type { HeaderCharsets } from './headers/content-disposition.ts';
import { boundaryOf } from './headers/content-type.ts';
import { limitExceeded } from './limits.ts';
import type { Settings } from './options.ts';
import { PartReader } from './part-reader.ts';
import type { FormPartInfo, PartInfo } from './part-types.ts';
import { StateMachine } from './state-machine.ts';

/** The form that an envelope is in. */
export interface OuterForm {
  readonly framing: { size: number };
  countPart(part: PartInfo, headerSize: number): void;
  onFile(file: FormPartInfo): void;
  onFileData?: ((bytes: Uint8Array) => void) | undefined;
  onFileEnd?: (() => void) | undefined;
}

class NestedReader extends PartReader {
  readonly framing: { size: number };
  readonly #name: string;
  readonly #outer: OuterForm;

  constructor(name: string, settings: Settings, charsets: HeaderCharsets, outer: OuterForm) {
    super(settings);
    this.charsets = charsets;
    this.framing = outer.framing;
    this.#name = name;
    this.#outer = outer;
  }

  override beginPart(part: PartInfo, headerSize: number): void {
    // Each file repeats the name, so a long one would cost a thousand times what the client paid for it.
    this.framing.size += Math.max(0, this.#name.length - headerSize);
    if (this.framing.size > this.limits.framingSize) throw limitExceeded('framingSize', this.limits);
    super.beginPart({ ...part, name: this.#name }, headerSize);
  }

  protected override countPart(part: PartInfo, headerSize: number): void {
    this.#outer.countPart(part, headerSize);
  }

  protected begin(part: PartInfo): void {
    this.#outer.onFile(part as FormPartInfo);
  }

  protected content(bytes: Uint8Array, start: number, end: number, last: boolean): void {
    this.countFileBytes(end - start);
    if (end > start) this.#outer.onFileData?.(view(bytes, start, end));
    if (last) this.#outer.onFileEnd?.();
  }
}

/** Reads the body of a part that holds several files (RFC 2388), and gives each to the form under that part's name. */
export function nestedFiles(
  envelope: FormPartInfo,
  settings: Settings,
  charsets: HeaderCharsets,
  outer: OuterForm,
): StateMachine {
  const boundary = boundaryOf(envelope.headers['content-type'], 'multipart/*');
  const reader = new NestedReader(envelope.name, settings, charsets, outer);
  return new StateMachine(boundary, settings.limits, settings.strict, reader, 'form');
}
