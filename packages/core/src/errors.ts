const STATUS_BY_CODE = {
  MISSING_BOUNDARY: 400,
  INVALID_BOUNDARY: 400,
  BOUNDARY_NOT_FOUND: 400,
  MALFORMED_PART: 400,
  TRUNCATED: 400,
  INVALID_TEXT: 400,
  UNEXPECTED_FILE: 400,
  ABORTED: 400,
  TIMEOUT: 408,
  CONFLICT: 409,
  LIMIT_EXCEEDED: 413,
  NOT_MULTIPART: 415,
  UNSUPPORTED_ENCODING: 415,
  FILE_TYPE: 415,
  FILE_REFUSED: 422,
  INVALID_FORM: 422,
  BODY_CONSUMED: 500,
  STORAGE_FAILED: 500,
  SERVER_BUSY: 503,
} as const;

export type MultipartErrorCode = keyof typeof STATUS_BY_CODE;

const ISSUE_CODES = [
  'REQUIRED',
  'INVALID_JSON',
  'JSON_TOO_DEEP',
  'NAME_CLASH',
  'FIELD_AFTER_FILE',
  'INVALID_CHUNK',
] as const;

/** An issue about a file that was sent has the code of the error that the file would have caused alone. */
export type IssueCode = MultipartErrorCode | (typeof ISSUE_CODES)[number];

/** The facts in a message, from which an app can word its own. */
export interface Figures {
  /** The name of the option that set the limit. */
  limit?: string;
  /** The most that is allowed, in bytes or as a count. */
  max?: number;
  /** The least that is allowed, in bytes. */
  min?: number;
  /** The types and extensions that are allowed. */
  accept?: readonly string[];
  /** Why a file was refused: the `code` that was given to `refuseFile`, or `INVALID_NAME` from a storage. */
  reason?: string;
}

/** Those of the figures that are set. */
export function figuresOf({ limit, max, min, accept, reason }: Figures): Figures {
  const figures = { limit, max, min, accept, reason };
  return Object.fromEntries(Object.entries(figures).filter(([, value]) => value !== undefined));
}

export function isIssueCode(code: unknown): code is IssueCode {
  return typeof code === 'string' && (Object.hasOwn(STATUS_BY_CODE, code) || ISSUE_CODES.some((own) => own === code));
}

/** One reason why a form is invalid. */
export interface FormIssue {
  message: string;
  /** Where in the form, such as `['address', 'lines', 0]`. Empty for the form as a whole. */
  path: (string | number)[];
}

/** An issue as an error has it. Each of Partwise's own has a `code`, and one about a file has `filename` and figures. */
export interface ReportedIssue extends FormIssue, Figures {
  code?: IssueCode;
  filename?: string;
}

/** A stored file that a rollback could not remove. */
export interface Leftover {
  field: string;
  filename: string | undefined;
  /** Where it is, in its storage's terms. */
  location: unknown;
  /** Why it could not be removed. */
  error: unknown;
}

export interface ErrorDetails extends Figures {
  /** What to tell the person uploading, if not the message. */
  detail?: string;
  cause?: unknown;
  field?: string;
  filename?: string;
  issues?: ReportedIssue[];
  omittedIssues?: number;
  fields?: Record<string, unknown>;
  leftovers?: Leftover[];
}

const BRAND = Symbol.for('partwise.MultipartError');

/**
 * What may hold the values of fields. It is not on the error, where a logger would find it; nor `#private`, which would
 * make the class's type nominal.
 */
const unlogged = new WeakMap<object, ErrorDetails>();

function unloggedProperty(name: keyof ErrorDetails): PropertyDescriptor {
  return {
    get(this: object) {
      return unlogged.get(this)?.[name];
    },
    // What is assigned is an ordinary property.
    set(this: object, value: unknown) {
      Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
    },
    configurable: true,
  };
}

/** Every failure of an upload. Tell them apart by `code`; answer with `status`. */
export class MultipartError extends Error {
  readonly code: MultipartErrorCode;
  /** The HTTP status to answer with. */
  readonly status: number;
  /** The same as `status`, for frameworks that read this name. */
  readonly statusCode: number;
  /** Whether the message is meant for the client, as Koa and http-errors ask: true below status 500, and for `SERVER_BUSY`. */
  readonly expose: boolean;
  /** The name of the part at fault. Client text. */
  declare readonly field?: string;
  /** The base name of the file at fault. Client text. */
  declare readonly filename?: string;
  /** For `LIMIT_EXCEEDED`, the name of the option that set the limit. */
  declare readonly limit?: string;
  /** For `LIMIT_EXCEEDED`, the most that is allowed, in bytes or as a count. */
  declare readonly max?: number;
  /** For a file that is too small, the least that is allowed, in bytes. */
  declare readonly min?: number;
  /** For `FILE_TYPE`, the types and extensions that are allowed. */
  declare readonly accept?: readonly string[];
  /** For `FILE_REFUSED`, the `code` that was given to `refuseFile`, or `INVALID_NAME` from a storage. */
  declare readonly reason?: string;
  /** What `problemDetails` tells the person uploading, where `message` is for the developer. */
  declare readonly detail?: string;
  /** For `INVALID_FORM`, what is wrong: the first 1,000 issues, or as many as fit in 64 KiB. Like `fields`, they stay out of logs. */
  declare readonly issues?: ReportedIssue[];
  /** For `INVALID_FORM`, how many more were found than `issues` holds, if any were. */
  declare readonly omittedIssues?: number;
  /** For `INVALID_FORM`, the values as sent. They may hold passwords, so no log, JSON or copy of the error has them. */
  declare readonly fields?: Record<string, unknown>;
  /** For `STORAGE_FAILED` after a rollback that failed, the files that remain. */
  declare readonly leftovers?: Leftover[];

  constructor(code: MultipartErrorCode, message: string, details: ErrorDetails = {}) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.code = code;
    this.status = STATUS_BY_CODE[code];
    this.statusCode = this.status;
    this.expose = this.status < 500 || code === 'SERVER_BUSY';
    if (details.field !== undefined) this.field = details.field;
    if (details.filename !== undefined) this.filename = details.filename;
    Object.assign(this, figuresOf(details));
    const { detail, issues, fields } = details;
    if (issues || fields) unlogged.set(this, { detail, issues, fields });
    else if (detail !== undefined) this.detail = detail;
    if (details.omittedIssues !== undefined) this.omittedIssues = details.omittedIssues;
    if (details.leftovers !== undefined) this.leftovers = details.leftovers;
  }

  static {
    Object.defineProperties(MultipartError.prototype, {
      name: { value: 'MultipartError', writable: true, configurable: true },
      [BRAND]: { value: true },
      fields: unloggedProperty('fields'),
      issues: unloggedProperty('issues'),
      detail: unloggedProperty('detail'),
    });
    // An app that uses both `import` and `require` loads this class twice; `instanceof` holds across the two.
    Object.defineProperty(MultipartError, Symbol.hasInstance, {
      value(this: { prototype: object }, value: unknown): boolean {
        if (typeof value !== 'object' || value === null) return false;
        return this === MultipartError ? BRAND in value : Object.prototype.isPrototypeOf.call(this.prototype, value);
      },
    });
  }
}

const QUOTED_LENGTH = 60;
const SENTENCE_LENGTH = 200;

function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

function escapeCharacter(character: string): string {
  const hex = (character.codePointAt(0) ?? 0).toString(16);
  return hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`;
}

/** Client text made fit for a message: shortened, in quotes, with nothing that a log or a page would act on. */
export function quote(text: string): string {
  return JSON.stringify(shorten(text, QUOTED_LENGTH)).replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}<>&]/gu, escapeCharacter);
}

/** A `<` that could open a tag, and unseen characters but for the joiners and marks that some scripts are spelt with. */
const ACTIVE = /<(?=[a-zA-Z/!?%]|$)|(?![\u200c-\u200f])[\p{Cc}\p{Cf}\p{Cs}]/gu;

/** A sentence that may repeat client text, such as a schema's message: as written, but on one line and with no markup. */
export function inert(sentence: string): string {
  return shorten(sentence, SENTENCE_LENGTH)
    .replace(/\s*[\t\n\r\u2028\u2029]\s*/g, ' ')
    .replace(ACTIVE, escapeCharacter);
}

/** The `MALFORMED_PART` error. `problem` is a sentence or two on what is wrong. */
export function malformedPart(problem: string, part?: { name?: string; filename?: string }): MultipartError {
  return new MultipartError('MALFORMED_PART', `${problem} Check how the client builds its multipart body.`, {
    field: part?.name,
    filename: part?.filename,
  });
}
