import { CR, DASH, LF } from './ascii.ts';
import { ByteBuffer, isBytes, NO_BYTES } from './byte-buffer.ts';
import { DelimiterMatcher, type Verdict } from './delimiter-matcher.ts';
import { MultipartError, malformedPart, quote } from './errors.ts';
import { HeaderBlock } from './header-block.ts';
import { limitExceeded, type ResolvedLimits } from './limits.ts';
import type { PartSink } from './part-sink.ts';
import { Preamble } from './preamble.ts';
import { refusal } from './refusal.ts';
import { BoundaryScanner } from './scanner/boundary-scanner.ts';

/** A state machine, or what stands in front of one. */
export interface ChunkParser {
  write(chunk: Uint8Array): void;
  end(): void;
}

// Where in the message the next byte is.
const BYTE_ORDER_MARK = 0;
/** The preamble or a part's body: anything, up to the next delimiter. */
const CONTENT = 1;
/** The first byte of a body. A part may have none, and then the blank line's end is also the delimiter's start. */
const CONTENT_START = 2;
/** A line that may be a delimiter line, and that the scanner could not settle within one chunk. */
const DELIMITER = 3;
/** The first byte after a delimiter line, where some cameras send that line again. */
const HEADERS_START = 4;
const HEADERS = 5;
const EPILOGUE = 6;

const BOM = Uint8Array.of(0xef, 0xbb, 0xbf);

/** So much padding may always be held back, so that a small `framingSize` does not refuse data that looks like it. */
const MIN_HELD_PADDING = 1024;

/** The searches, native ones included, keep positions in 32 bits. */
const MAX_CHUNK_SIZE = 2 ** 30;

/** The framing of RFC 2046. It finds header blocks and bodies, and leaves their meaning to the sink. */
export class StateMachine implements ChunkParser {
  readonly #boundary: string;
  readonly #limits: ResolvedLimits;
  readonly #strict: boolean;
  readonly #sink: PartSink;
  readonly #kind: 'form' | 'message' | undefined;
  readonly #delimiter: Uint8Array;
  readonly #matcher: DelimiterMatcher;
  #scanner: BoundaryScanner | undefined = undefined;
  readonly #headerBlock: HeaderBlock;
  /** An unfinished delimiter line. */
  readonly #held = new ByteBuffer();

  #state = BYTE_ORDER_MARK;
  /** What a delimiter line would end: the preamble, a part's body, or nothing, straight after another such line. */
  #within: 'preamble' | 'body' | 'nothing' = 'preamble';
  #preamble: Preamble | undefined = undefined;
  /** The repeats of the latest delimiter line, which are bounded like the headers that they stand before. */
  #repeatSize = 0;
  #totalSize = 0;
  readonly #framing: { size: number };

  #status: 'ready' | 'busy' | 'ended' | 'failed' = 'ready';
  #error: unknown = undefined;

  /** `boundary` has one character for each byte, and no line break. With no `kind`, a preamble may hold anything. */
  constructor(boundary: string, limits: ResolvedLimits, strict: boolean, sink: PartSink, kind?: 'form' | 'message') {
    this.#boundary = boundary;
    this.#limits = limits;
    this.#strict = strict;
    this.#sink = sink;
    this.#kind = kind;
    this.#framing = sink.framing ?? { size: 0 };
    const delimiter = new Uint8Array(boundary.length + 4);
    delimiter[0] = CR;
    delimiter[1] = LF;
    delimiter[2] = delimiter[3] = DASH;
    for (let i = 0; i < boundary.length; i++) delimiter[i + 4] = boundary.charCodeAt(i);
    this.#delimiter = delimiter;
    this.#matcher = new DelimiterMatcher(delimiter);
    this.#headerBlock = new HeaderBlock(limits, sink);
  }

  write(chunk: Uint8Array): void {
    this.#enter();
    try {
      if (!isBytes(chunk)) throw new TypeError('A chunk must be a Uint8Array or a Buffer. Do not decode the body.');
      if (chunk.length <= MAX_CHUNK_SIZE) this.#read(chunk);
      else
        for (let at = 0; at < chunk.length; at += MAX_CHUNK_SIZE) this.#read(chunk.subarray(at, at + MAX_CHUNK_SIZE));
    } catch (error) {
      this.#fail(error);
    }
    this.#status = 'ready';
  }

  end(): void {
    if (this.#status === 'ended') return;
    this.#enter();
    try {
      if (this.#state === DELIMITER && this.#matcher.closing) this.#afterDelimiter(NO_BYTES, 0, 0);
      if (this.#state !== EPILOGUE && this.#totalSize > 0) throw this.#incomplete();
    } catch (error) {
      this.#fail(error);
    }
    this.#status = 'ended';
  }

  #enter(): void {
    if (this.#status === 'failed') throw this.#error;
    if (this.#status === 'ended') throw new TypeError('The parser has ended. Make a new one for each body.');
    if (this.#status === 'busy') throw new TypeError("A handler must not call its own parser's write() or end().");
    this.#status = 'busy';
  }

  #fail(error: unknown): never {
    this.#status = 'failed';
    this.#error = error;
    throw error;
  }

  #read(chunk: Uint8Array): void {
    // The bytes within the limit are parsed first, so that the first error is the same for every chunking.
    // `| 0` keeps `end` an integer for V8, though the limit is past 32 bits.
    const end = Math.min(chunk.length, this.#limits.totalSize - this.#totalSize) | 0;
    let at = 0;
    while (at < end) at = this.#step(chunk, at, end);
    this.#sink.forgetBytes?.();
    this.#totalSize += end;
    if (end < chunk.length) throw limitExceeded('totalSize', this.#limits);
  }

  /** Reads as far as the current state reaches, and returns where it stopped. */
  #step(chunk: Uint8Array, at: number, end: number): number {
    switch (this.#state) {
      case HEADERS:
        return this.#readHeaders(chunk, at, end);
      case CONTENT_START:
        if (chunk[at] === DASH) return this.#beginDelimiter(chunk, at, end);
        this.#state = CONTENT;
        return this.#readContent(chunk, at, end);
      case CONTENT:
        return this.#readContent(chunk, at, end);
      case DELIMITER:
        return this.#readDelimiter(chunk, at, end);
      case HEADERS_START:
        if (chunk[at] !== DASH) return this.#beginHeaders(at);
        this.#within = 'nothing';
        return this.#beginDelimiter(chunk, at, end);
      case BYTE_ORDER_MARK:
        return this.#readByteOrderMark(chunk, at);
      default:
        this.#countFraming(end - at);
        return end;
    }
  }

  #readByteOrderMark(chunk: Uint8Array, at: number): number {
    const seen = this.#totalSize + at;
    if (chunk[at] === BOM[seen]) {
      if (seen === BOM.length - 1) this.#state = CONTENT_START;
      return at + 1;
    }
    this.#state = seen === 0 ? CONTENT_START : CONTENT;
    this.#content(BOM, 0, seen);
    return at;
  }

  #readContent(chunk: Uint8Array, start: number, end: number): number {
    const matcher = this.#matcher;
    const delimiter = this.#delimiter;
    // Until the first delimiter line has decided on CRLF, a line begins after any LF.
    const skipped = matcher.lineEnd === 'crlf' ? 0 : 1;
    this.#scanner ??= new BoundaryScanner(skipped === 0 ? delimiter : delimiter.slice(1));
    const length = delimiter.length - skipped;

    for (let from = start; ; ) {
      const found = this.#scanner.find(chunk, from, end);
      if (found === end) {
        this.#content(chunk, start, end);
        return end;
      }
      const matchedEnd = Math.min(found + length, end);
      matcher.begin(skipped + matchedEnd - found);
      const verdict = matcher.feed(chunk, matchedEnd, end);
      if (matcher.padding > MIN_HELD_PADDING && matcher.padding > this.#limits.framingSize) {
        this.#content(chunk, start, found);
        throw limitExceeded('framingSize', this.#limits);
      }
      if (verdict === 'yes') {
        this.#afterDelimiter(chunk, start, found);
        return matcher.next;
      }
      if (verdict === 'more') {
        this.#content(chunk, start, found);
        this.#held.append(chunk, found, end);
        this.#state = DELIMITER;
        return end;
      }
      from = matchedEnd;
    }
  }

  /** Starts on a possible delimiter line whose line end came before. */
  #beginDelimiter(chunk: Uint8Array, at: number, end: number): number {
    this.#matcher.begin(2);
    this.#state = DELIMITER;
    return this.#readDelimiter(chunk, at, end);
  }

  #readDelimiter(chunk: Uint8Array, at: number, end: number): number {
    const matcher = this.#matcher;
    const held = this.#held;
    const verdict: Verdict = matcher.feed(chunk, at, end);
    if (matcher.padding > MIN_HELD_PADDING && matcher.padding > this.#limits.framingSize) {
      throw limitExceeded('framingSize', this.#limits);
    }
    if (verdict === 'more') {
      held.append(chunk, at, end);
      return end;
    }
    if (verdict === 'yes') {
      held.length = 0;
      this.#afterDelimiter(chunk, at, at);
      return matcher.next;
    }
    if (this.#within === 'nothing') return this.#beginHeaders(at);
    this.#state = CONTENT;
    if (held.length === 0) return at;
    // The held bytes were content after all. Only an LF that ends them can begin the next delimiter.
    const bytes = held.take();
    const restart = matcher.lineEnd === 'lf' && bytes.length > 1 && bytes[bytes.length - 1] === LF;
    this.#content(bytes, 0, restart ? bytes.length - 1 : bytes.length);
    if (restart) this.#readContent(bytes, bytes.length - 1, bytes.length);
    return at;
  }

  #content(bytes: Uint8Array, start: number, end: number): void {
    if (start === end) return;
    if (this.#within === 'body') {
      this.#sink.data(bytes, start, end, false);
      return;
    }
    this.#preamble ??= new Preamble(this.#boundary, this.#kind === undefined ? 0 : this.#limits.framingSize);
    this.#countFraming(this.#preamble.add(bytes, start, end));
  }

  /** Ends the preamble or a part with its last bytes. */
  #afterDelimiter(bytes: Uint8Array, start: number, end: number): void {
    const matcher = this.#matcher;
    if (this.#within === 'body') {
      this.#sink.data(bytes, start, end, true);
    } else if (this.#within === 'preamble') {
      this.#content(bytes, start, end);
      const lostPart = this.#preamble?.lostPart(matcher.closing ? 'closing' : 'part');
      if (lostPart) throw lostPart;
      this.#preamble = this.#scanner = undefined;
      if (this.#strict && matcher.lineEnd === 'lf') throw malformedPart('Lines end in LF; strict mode needs CRLF.');
    } else {
      this.#repeatSize += this.#delimiter.length;
      if (this.#repeatSize > this.#limits.headerSize) throw limitExceeded('headerSize', this.#limits);
    }
    this.#within = 'body';
    if (matcher.padding > 0) this.#countFraming(matcher.padding);
    if (matcher.closing) this.#state = EPILOGUE;
    else this.#state = this.#kind === 'message' && !this.#strict ? HEADERS_START : HEADERS;
  }

  /** The delimiter line is not repeated, so any bytes held as a possible repeat begin the headers. */
  #beginHeaders(at: number): number {
    this.#state = HEADERS;
    this.#within = 'body';
    this.#repeatSize = 0;
    const { length } = this.#held;
    if (length > 0) this.#readHeaders(this.#held.take(), 0, length);
    return at;
  }

  #readHeaders(chunk: Uint8Array, start: number, end: number): number {
    const blockEnd = this.#headerBlock.read(chunk, start, end, this.#matcher.lineEnd === 'crlf');
    if (blockEnd === -1) return end;
    this.#state = CONTENT_START;
    return blockEnd;
  }

  #countFraming(size: number): void {
    this.#framing.size += size;
    if (this.#framing.size <= this.#limits.framingSize) return;
    const error = limitExceeded('framingSize', this.#limits);
    if (this.#within !== 'preamble') throw error;
    error.message += ` No line so far has the boundary ${quote(this.#boundary)}: is it the right one?`;
    throw this.#preamble?.lostPart('limit') ?? error;
  }

  #incomplete(): MultipartError {
    if (this.#within === 'preamble' && !(this.#state === DELIMITER && this.#matcher.hasBoundary)) {
      return new MultipartError(
        'BOUNDARY_NOT_FOUND',
        `The boundary ${quote(this.#boundary)} is not in the body. The Content-Type must name the one that the body uses.`,
      );
    }
    const part = this.#sink.part;
    return refusal('TRUNCATED', 'The body ends before its closing delimiter. Send it again, whole.', {
      field: part?.name,
      filename: part?.filename,
    });
  }
}
