import { MultipartError, quote } from './errors.ts';
import { decoderFor } from './text.ts';

/** The charset that a client has put in Content-Encoding, which is meant for compression, as some webhooks do. */
export function charsetInEncoding(header: string | null | undefined): string | undefined {
  const label = header?.replace(/^\s*charset=/i, '');
  return label && decoderFor(label) ? label : undefined;
}

/** The `UNSUPPORTED_ENCODING` error for a request's Content-Encoding, or `undefined` if the body stands as it is. */
export function contentEncodingError(header: string | null | undefined): MultipartError | undefined {
  if (!header || header.trim().toLowerCase() === 'identity' || charsetInEncoding(header)) return undefined;
  const message = `The Content-Encoding ${quote(header)} is not supported. Send the body uncompressed.`;
  return new MultipartError('UNSUPPORTED_ENCODING', message);
}
