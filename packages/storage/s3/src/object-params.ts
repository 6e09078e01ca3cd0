import { checkOptions, invalidOption, type OptionType, parseContentType } from '@partwise/core/internal';
import type { IncomingFile } from '@partwise/form';
import { contentTypeOf } from '@partwise/form/internal';
import type { S3Params } from './s3-types.ts';

/** The metadata entry that tells our write from anyone else's, even one of the same bytes. */
export const WRITE_ID = 'partwise-id';
/** The metadata entry that spares `dedupe` a download. */
export const DIGEST = 'partwise-sha256';

const TEXT_PARAMS = `ACL CacheControl ChecksumAlgorithm ContentDisposition ContentEncoding ContentLanguage ContentType
  ExpectedBucketOwner GrantFullControl GrantRead GrantReadACP GrantWriteACP ObjectLockEventHold
  ObjectLockLegalHoldStatus ObjectLockMode RequestPayer ServerSideEncryption SSECustomerAlgorithm SSECustomerKeyMD5
  SSEKMSEncryptionContext SSEKMSKeyId StorageClass Tagging WebsiteRedirectLocation`.split(/\s+/) as (keyof S3Params)[];

// The SDK ignores a parameter that it does not know, so a misspelt ServerSideEncryption would pass unseen.
const PARAM_TYPES: Record<string, OptionType> = {
  ...Object.fromEntries(TEXT_PARAMS.map((name) => [name, 'string'])),
  BucketKeyEnabled: 'boolean',
  Expires: 'object',
  Metadata: 'object',
  ObjectLockEventHoldDurationDays: 'number',
  ObjectLockEventHoldDurationYears: 'number',
  ObjectLockRetainUntilDate: 'object',
  SSECustomerKey: 'any',
};

const PRINTABLE = /^[ -~]*$/;
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
/** What a header would lose or a server would decode. */
const NEEDS_ENCODING = /[^ -~]|^ | $| {2}|=\?/;
/** What a browser shows without running it as a page. It may take any other label, even an unknown one, for HTML. */
const HARMLESS_TYPES = new Set(
  `application/json application/pdf text/csv text/plain text/vtt
  image/apng image/avif image/bmp image/gif image/heic image/heif image/jpeg image/jxl image/png image/tiff image/webp image/x-icon
  audio/aac audio/flac audio/mp4 audio/mpeg audio/ogg audio/wav audio/webm audio/x-m4a
  video/mp4 video/ogg video/quicktime video/webm`.split(/\s+/),
);

function isHarmless(contentType: string): boolean {
  // Of a list, a browser takes the last.
  return !contentType.includes(',') && HARMLESS_TYPES.has(parseContentType(contentType).type);
}

export function checkParams(params: S3Params): void {
  checkOptions('s3Storage().params', params, PARAM_TYPES);
  for (const name of TEXT_PARAMS) {
    if (PRINTABLE.test(String(params[name]))) continue;
    throw invalidOption(`s3Storage().params.${name}`, 'printable ASCII (percent-encode client text)', params[name]);
  }
  for (const [name, value] of Object.entries(params.Metadata ?? {})) {
    if (!HEADER_NAME.test(name)) throw invalidOption('A name in s3Storage().params.Metadata', 'a header name', name);
    if (value !== undefined && typeof value !== 'string') {
      throw invalidOption(`s3Storage().params.Metadata.${name}`, 'a string', value);
    }
  }
}

/** As an RFC 2047 word where need be, which is how S3 takes and returns Unicode metadata. */
function metadataValue(text: string): string {
  return NEEDS_ENCODING.test(text) ? `=?UTF-8?B?${Buffer.from(text).toString('base64')}?=` : text;
}

/** The app's params with our defaults, fit for headers. */
export function objectParams(params: S3Params, file: IncomingFile, writeId: string): S3Params {
  checkParams(params);
  const ContentType = params.ContentType ?? contentTypeOf(file);
  const metadata = Object.entries(params.Metadata ?? {}).filter(
    ([name, value]) => value !== undefined && ![WRITE_ID, DIGEST].includes(name.toLowerCase()),
  );
  return {
    ...params,
    ContentType,
    ContentDisposition: params.ContentDisposition ?? (isHarmless(ContentType) ? undefined : 'attachment'),
    Metadata: {
      ...Object.fromEntries(metadata.map(([name, value]) => [name, metadataValue(value)])),
      [WRITE_ID]: writeId,
    },
  };
}

export function withDigest(params: S3Params, digest: string | undefined): S3Params {
  return digest ? { ...params, Metadata: { ...params.Metadata, [DIGEST]: digest } } : params;
}

/** No less than S3 counts. The values are ASCII by now. */
export function metadataSize({ Metadata = {} }: S3Params): number {
  return Object.entries(Metadata).flat().join('').length;
}

/**
 * Those of a file's params that an object of our own takes. Any other could archive, lock, expose or bill it.
 * Policies of shared buckets often demand the one ACL that is kept, and it lets in no one but the bucket's owner.
 */
export function ownParams(params: S3Params): S3Params {
  const { ServerSideEncryption, SSEKMSKeyId, SSEKMSEncryptionContext, BucketKeyEnabled, ACL, Metadata = {} } = params;
  return {
    ServerSideEncryption,
    SSEKMSKeyId,
    SSEKMSEncryptionContext,
    BucketKeyEnabled,
    ACL: ACL === 'bucket-owner-full-control' ? ACL : undefined,
    Metadata: { [WRITE_ID]: Metadata[WRITE_ID] },
  };
}
