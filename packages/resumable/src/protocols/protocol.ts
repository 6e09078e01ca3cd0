import type { FormPartInfo, MultipartErrorCode } from '@partwise/core';

/** What is known of a request: before its bytes, or after them. */
export interface ChunkRequest {
  /** Query parameters, and form fields under other names. */
  readonly fields: Readonly<Record<string, string | string[] | undefined>>;
  /** By lower-case name. */
  header(name: string): string | undefined;
  /** The file of a multipart body. */
  readonly part?: FormPartInfo;
  /** How many bytes the chunk has, once they have all arrived. */
  readonly length?: number;
}

/** What every chunk of an upload must say alike. */
export interface FileClaims {
  /** With its path, if the client sent one. */
  readonly filename?: string;
  readonly size?: number;
  /** Set for numbered chunks, and not for ranges. */
  readonly count?: number;
  /** The size of every numbered chunk but the last. */
  readonly chunkSize?: number;
}

export interface ByteRange {
  readonly start: number;
  /** Exclusive. */
  readonly end: number;
  /** Whether the client wrote it that way. */
  readonly exclusive: boolean;
}

/** A request in the assembler's terms. */
export interface Chunk {
  /** The client's name for the upload. */
  readonly id: string;
  /** As the client sent it, if `id` has more. */
  readonly identifier?: string;
  /** The id comes from the file's name, so a different file may well have it too. */
  readonly reusableId: boolean;
  readonly claims: FileClaims;
  readonly mediaType: string | undefined;
  /** An index from 0, or a range. */
  readonly place: number | ByteRange;
}

/** Reads one kind of client's requests. Not public: it may change in any release. */
export interface Protocol {
  /** Part of each upload's key. */
  readonly name: string;
  /** Whether a GET asks if a chunk is stored. Such clients send several chunks at once. */
  readonly probes?: boolean;
  /** Whether the client makes up a new identifier each time that a file is picked. */
  readonly freshIds?: boolean;
  /** For the errors whose own status the client would misread. */
  readonly statuses?: Partial<Record<MultipartErrorCode, number>>;
  /** Throws `INVALID_FORM` for a request that it cannot read. */
  describe(request: ChunkRequest): Chunk;
  /** The identifier alone, from a request that cancels. */
  identify(request: ChunkRequest): string;
}
