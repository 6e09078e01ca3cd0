import {
  type Figures,
  figuresOf,
  isIssueCode,
  MultipartError,
  type MultipartErrorCode,
  type ReportedIssue,
} from './errors.ts';

/** The body of an `application/problem+json` response (RFC 9457). */
export interface ProblemDetails extends Figures {
  type: 'about:blank';
  /** The name of the status. */
  title: string;
  /** The HTTP status to answer with. */
  status: number;
  /** What went wrong, for the person uploading. */
  detail?: string;
  /** Only for a `MultipartError`. The members below are there only for one with a status under 500. */
  code?: MultipartErrorCode;
  field?: string;
  filename?: string;
  issues?: ReportedIssue[];
  /** How many more issues were found than `issues` holds. */
  omittedIssues?: number;
}

const TITLES: Record<number, string | undefined> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  402: 'Payment Required',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  406: 'Not Acceptable',
  408: 'Request Timeout',
  409: 'Conflict',
  410: 'Gone',
  411: 'Length Required',
  412: 'Precondition Failed',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Content',
  423: 'Locked',
  429: 'Too Many Requests',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
  507: 'Insufficient Storage',
};

function isErrorStatus(value: unknown): value is number {
  return typeof value === 'number' && Number.isInteger(value) && value >= 400 && value < 600;
}

/** An app's own issues may hold anything, such as the value that was refused. */
function publicIssue(issue: ReportedIssue): ReportedIssue {
  const { message, path, code, filename } = issue;
  if (!isIssueCode(code)) return { message, path };
  return { message, path, code, ...(filename !== undefined && { filename }), ...figuresOf(issue) };
}

/**
 * What a client may be told of anything thrown. Another error than ours keeps its `status` or `statusCode`, else is a
 * 500, and shows its message only if it has `expose: true`. No 5xx shows a message, except our own `SERVER_BUSY`.
 */
export function problemDetails(error: unknown): ProblemDetails {
  const { status: ownStatus, statusCode, expose, message } = (error ?? {}) as Record<string, unknown>;
  const status = [ownStatus, statusCode].find(isErrorStatus) ?? 500;
  const title = TITLES[status] ?? (status < 500 ? 'Client Error' : 'Server Error');
  const problem: ProblemDetails = { type: 'about:blank', title, status };
  const isPublic = status < 500 && expose === true;
  if (isPublic && typeof message === 'string') problem.detail = message;
  if (!(error instanceof MultipartError)) return problem;
  problem.code = error.code;
  if (error.code === 'SERVER_BUSY') problem.detail = error.detail ?? error.message;
  if (!isPublic) return problem;
  if (error.detail !== undefined) problem.detail = error.detail;
  for (const key of ['field', 'filename'] as const) if (error[key] !== undefined) problem[key] = error[key];
  if (error.issues) problem.issues = error.issues.map(publicIssue);
  if (error.omittedIssues !== undefined) problem.omittedIssues = error.omittedIssues;
  return Object.assign(problem, figuresOf(error));
}
