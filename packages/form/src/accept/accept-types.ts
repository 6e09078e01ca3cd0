/** A rule's `accept`, sorted by kind. */
export interface Accept {
  readonly patterns: readonly string[];
  /** Whole types, and prefixes such as `image/`. */
  readonly types: readonly string[];
  readonly extensions: readonly string[];
}

/** How much of a file is looked at: the sample that file-type is built for. */
export const HEAD_SIZE = 4100;

/** What a look at a file's first bytes gives. `IncomingFile` describes each member. */
export interface FileType {
  readonly detectedType: string | undefined;
  readonly acceptedType?: string | undefined;
  readonly extension?: string | undefined;
}

/** Marks a file that the app has made, which is described and never refused. */
export interface Derived {
  /** The type that the app gave it, if it gave one. */
  readonly mediaType: string | undefined;
}
