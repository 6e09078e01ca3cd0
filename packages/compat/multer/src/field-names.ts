import { MulterError } from './multer-error.ts';
import { addValue, pathOf } from './nested-body.ts';
import type { Limits } from './types.ts';

/** Undoes the three escapes that browsers put in names and filenames. */
export function unescapeName(name: string): string {
  return name.includes('%') ? name.replace(/%(?:0A|0D|22)/gi, decodeURIComponent) : name;
}

/** For its limit, multer also takes the key in `a[b[2]` for an index. */
function indexIn(step: string | number): number {
  return typeof step === 'number' ? step : Number(/\[(\d+)$/.exec(step)?.[1] ?? 0);
}

/** Adds a field to `body`, nested as its name says. Returns the error if the name is refused. */
export function addField(
  body: Record<string, unknown>,
  name: string,
  value: string,
  limits: Limits,
): MulterError | undefined {
  if (!name.includes('[') && body[name] === undefined) {
    body[name] = value;
    return undefined;
  }
  const depth = name.length - name.replaceAll('[', '').length;
  if (depth > (limits.fieldNestingDepth ?? Infinity)) return new MulterError('LIMIT_FIELD_NESTING', name);
  const path = pathOf(name);
  const maxIndex = limits.fieldArrayIndexLimit ?? Infinity;
  if (path.steps.slice(1).some((step) => indexIn(step) > maxIndex)) {
    return new MulterError('LIMIT_FIELD_ARRAY_INDEX', name);
  }
  addValue(body, path, value);
  return undefined;
}
