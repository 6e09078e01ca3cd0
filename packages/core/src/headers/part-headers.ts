import { malformedPart } from '../errors.ts';
import type { PartInfo } from '../part-types.ts';
import { baseName, type HeaderCharsets, parseDisposition } from './content-disposition.ts';
import { parseContentType } from './content-type.ts';
import { decodeUnlabelled } from './header-text.ts';
import { trimPadding } from './parameters.ts';

/** Inherits nothing, so any header name is safe. Unlike `Object.create(null)`, it keeps V8's fast object layout. */
export class HeaderRecord {
  [name: string]: string | undefined;

  static {
    Object.setPrototypeOf(HeaderRecord.prototype, null);
    Reflect.deleteProperty(HeaderRecord.prototype, 'constructor');
  }
}

export const DEFAULT_MEDIA_TYPE = 'text/plain';

/** A header of five bytes takes a hundred to keep, and a form keeps those of every file. */
const MOST_HEADERS = 256;

// A name that begins with two dashes is a delimiter, come before the blank line.
const FIELD_NAME = /^(?!--)([\w!#$%&'*+.^`|~-]+)[ \t]*:/;

function splitFields(block: string, lineEnd: string, strict: boolean): [name: string, value: string][] {
  const fields: [string, string][] = [];
  const lines = block.split(lineEnd);
  if (lines.some((line) => /[\r\n]/.test(line))) {
    throw malformedPart("A part's headers have other line ends than the first delimiter line.");
  }
  // The block ends with a blank line, which leaves two empty strings.
  for (const line of lines.slice(0, -2)) {
    if (fields.length > 0 && (line[0] === ' ' || line[0] === '\t')) {
      if (strict) throw malformedPart('A part has a folded header, which strict mode refuses.');
      fields[fields.length - 1][1] += line;
      continue;
    }
    const match = FIELD_NAME.exec(line);
    // The line is not quoted, since it is most often a field's value.
    if (!match) throw malformedPart("A line is not a header. A blank line must follow a part's headers.");
    if (fields.length === MOST_HEADERS) throw malformedPart(`A part has more than ${MOST_HEADERS} headers.`);
    fields.push([match[1].toLowerCase(), line.slice(match[0].length)]);
  }
  return fields;
}

/** Reads any header block, given with one character for each byte and with its closing blank line. */
export function parsePartHeaders(block: string, crlf: boolean, strict: boolean, charsets: HeaderCharsets): PartInfo {
  const headers = new HeaderRecord();
  let disposition: string | undefined;
  for (const [name, padded] of splitFields(block, crlf ? '\r\n' : '\n', strict)) {
    const raw = trimPadding(padded);
    if (name === 'content-disposition') {
      if (disposition !== undefined) throw malformedPart('A part has more than one Content-Disposition.');
      disposition = raw;
    }
    const value = decodeUnlabelled(raw, charsets.filename, charsets.fallback);
    headers[name] = name in headers ? `${headers[name]}, ${value}` : value;
  }
  const { name, rawFilename } = parseDisposition(disposition ?? '', charsets);
  return {
    name,
    filename: rawFilename === undefined ? undefined : baseName(rawFilename),
    rawFilename,
    mediaType: parseContentType(headers['content-type']).type || DEFAULT_MEDIA_TYPE,
    headers,
  };
}
