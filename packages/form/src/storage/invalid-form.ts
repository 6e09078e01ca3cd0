import { type FormIssue, MultipartError, type ReportedIssue } from '@partwise/core';
import { inert, invalidOption, quote } from '@partwise/core/internal';
import { type FoundIssue, firstIssues } from './form-issues.ts';

const ISSUES_IN_MESSAGE = 3;
const withoutFields = new WeakMap<object, Record<string, unknown>>();

/** The issues in what a hook returned. */
export function issuesOf(verdict: unknown, hook = 'validate'): readonly FoundIssue[] {
  if (verdict === undefined) return [];
  // Above all, `false` must not pass for consent.
  if (!Array.isArray(verdict)) throw invalidOption(`${hook}()'s result`, 'a list of issues, or nothing', verdict);
  return verdict;
}

/** An issue as a sentence for the person uploading. */
function inWords({ message, path }: FormIssue): string {
  const sentence = inert(message).replace(/(?<=[\p{L}\p{N}"')\]])$/u, '.');
  return path.length > 0 ? `${inert(path.join('.'))}: ${sentence}` : sentence;
}

/** Only our own words go into a message, which gets logged. A schema's or a hook's may repeat the value that it refuses. */
function forLog({ code, message, path }: ReportedIssue): string {
  const place = path.length > 0 ? quote(path.join('.')) : 'the form as a whole';
  return code ? `${place}: "${inert(message)}"` : place;
}

function detailOf(issues: FormIssue[], count: number): string {
  const shown = issues.slice(0, ISSUES_IN_MESSAGE).map(inWords);
  const rest = count - shown.length;
  if (rest > 0) shown.push(rest === 1 ? 'There is one more problem.' : `There are ${rest} more problems.`);
  return ['The form is not valid.', ...shown].join(' ');
}

/** React refuses to send an object that has no prototype. What JSON gave is plain already, at every depth. */
function madePlain(fields: Record<string, unknown>): Record<string, unknown> {
  const pending: object[] = [fields];
  for (let group = pending.pop(); group; group = pending.pop()) {
    if (!Array.isArray(group)) Object.setPrototypeOf(group, Object.prototype);
    for (const value of Object.values(group)) {
      if (Array.isArray(value) || (value && Object.getPrototypeOf(value) === null)) pending.push(value);
    }
  }
  return fields;
}

/** `fields` are the values as sent. A storage cannot know them, and leaves them to `addFields`. */
export function invalidForm(found: readonly FoundIssue[], fields?: Record<string, unknown>): MultipartError {
  const issues = firstIssues(found);
  const omittedIssues = found.length - issues.length || undefined;
  const shown = issues.slice(0, ISSUES_IN_MESSAGE).map(forLog);
  const more = found.length > shown.length ? `, and ${found.length - shown.length} more` : '';
  const message = `The form is not valid: ${shown.join(', ')}${more}. See this error's issues.`;
  const error = new MultipartError('INVALID_FORM', message, {
    detail: detailOf(issues, found.length),
    issues,
    omittedIssues,
    fields: madePlain(fields ?? {}),
  });
  if (!fields) withoutFields.set(error, error.fields as Record<string, unknown>);
  return error;
}

/** Leaves an app's own error alone: it may be shared between requests. */
export function addFields(error: unknown, fields: Record<string, unknown>): void {
  const blank = withoutFields.get(error as object);
  if (blank) madePlain(Object.assign(blank, fields));
  withoutFields.delete(error as object);
}
