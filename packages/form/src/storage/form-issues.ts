// A schema may return a million issues, each of which repeats long client text. Only a bounded part is ever looked at.
import type { FormIssue } from '@partwise/core';
import { figuresOf, isIssueCode, type ReportedIssue } from '@partwise/core/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';

/** An issue as a schema, a hook or our own checks give it. */
export type FoundIssue = StandardSchemaV1.Issue | ReportedIssue;

const MOST_ISSUES = 1000;
/** Of all the issues together, as JSON. */
const MOST_BYTES = 64 * 1024;
const MESSAGE_LENGTH = 1000;
const KEY_LENGTH = 256;
const PATH_LENGTH = 1000;
const CUT = '…';

function shorten(text: string, length: number): string {
  return text.length > length ? text.slice(0, length).replace(/[\ud800-\udbff]$/, '') + CUT : text;
}

function shortPath({ path = [] }: FoundIssue): FormIssue['path'] {
  const keys: FormIssue['path'] = [];
  let length = 0;
  for (const segment of path) {
    if (length > PATH_LENGTH) return [...keys, CUT];
    const key = typeof segment === 'object' ? segment.key : segment;
    const text = shorten(String(key), KEY_LENGTH);
    keys.push(typeof key === 'number' ? key : text);
    length += text.length + 1;
  }
  return keys;
}

/** What our own issue has beside its message. A schema's issues have other codes, or none. */
function ownFacts(issue: ReportedIssue): Partial<ReportedIssue> | undefined {
  const { code, filename } = issue;
  if (!isIssueCode(code)) return undefined;
  return {
    code,
    ...(typeof filename === 'string' && { filename: shorten(filename, KEY_LENGTH) }),
    ...figuresOf(issue),
  };
}

function toFormIssue(issue: FoundIssue): ReportedIssue {
  const path = shortPath(issue);
  const message = shorten(String(issue.message), MESSAGE_LENGTH);
  return { message, path, ...ownFacts(issue as ReportedIssue) };
}

/** As many issues as an error may hold, as plain data. */
export function firstIssues(found: readonly FoundIssue[]): ReportedIssue[] {
  const issues: ReportedIssue[] = [];
  let size = 0;
  for (const each of found) {
    const issue = toFormIssue(each);
    size += Buffer.byteLength(JSON.stringify(issue)) + 1;
    if (size >= MOST_BYTES || issues.push(issue) === MOST_ISSUES) break;
  }
  return issues;
}

/** Our own issues, then the schema's. A field that we could not read is missing, and the schema need not say so again. */
export function mergeIssues(own: readonly FoundIssue[], ofSchema: readonly FoundIssue[]): FoundIssue[] {
  // Some libraries' lists are subclasses of Array, whose methods do not work as usual.
  const found = Array.from(ofSchema);
  if (own.length === 0) return found;
  const placeOf = (issue: FoundIssue) => JSON.stringify(shortPath(issue));
  const unread = new Set(own.slice(0, MOST_ISSUES).map(placeOf));
  return own.concat(found.filter((issue, at) => at >= MOST_ISSUES || !unread.has(placeOf(issue))));
}
