import type { IncomingFile } from '../storage-types.ts';

const MEDIA_TYPE = /^[\w!#$&^.+-]{1,127}\/[\w!#$&^.+-]{1,127}$/;

/** The type to store a file under, fit for a header: what `accept` settled on, else its bytes', else the client's. */
export function contentTypeOf({ acceptedType, detectedType, mediaType }: IncomingFile): string {
  const type = acceptedType ?? detectedType ?? mediaType;
  return MEDIA_TYPE.test(type) ? type : 'application/octet-stream';
}
