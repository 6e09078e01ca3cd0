// One profile for each provider: the rules in which it is known to differ from memory-s3.ts, each with its source.
// Only MinIO has also been run itself. "Reported" marks a rule that rests on users' reports, and "assumed"
// a detail that the source leaves open.
import { randomUUID } from 'node:crypto';
import { refuse, startMemoryS3 } from './memory-s3.ts';
import { connect } from './s3-server.ts';

const WRITES = ['PutObject', 'CopyObject', 'CompleteMultipartUpload'];

const has = ({ headers }, pattern) => Object.keys(headers).some((name) => pattern.test(name));
const isConditional = (call) => has(call, /^if-(?:none-)?match$/);
const notImplemented = (status = 501) => refuse(status, 'NotImplemented');

const ignoresConditionsOn =
  (...operations) =>
  ({ operation, headers }) => {
    if (!operations.includes(operation)) return;
    delete headers['if-match'];
    delete headers['if-none-match'];
  };

const limitsMetadataTo =
  (limit) =>
  ({ headers }) => {
    const entries = Object.entries(headers).filter(([name]) => name.startsWith('x-amz-meta-'));
    const size = entries.reduce((sum, [name, value]) => sum + name.length - 'x-amz-meta-'.length + value.length, 0);
    if (size > limit) refuse(400, 'MetadataTooLarge');
  };

const AMAZON = [
  // https://github.com/awsdocs/amazon-s3-userguide/blob/09fc221/doc_source/UsingMetadata.md
  limitsMetadataTo(2048),
  // https://docs.aws.amazon.com/botocore/latest/reference/services/s3/client/exceptions/InvalidObjectState.html,
  // and ObjectNotInActiveTierError in the SDK's reference for CopyObject.
  ({ operation, source, object }) => {
    const read = operation === 'GetObject' ? object : source;
    if (/^(?:GLACIER|DEEP_ARCHIVE)$/.test(read?.headers['x-amz-storage-class'])) refuse(403, 'InvalidObjectState');
  },
  // Reported, from a probe of us-east-1: https://github.com/localstack/localstack/issues/13894
  (call) => call.operation === 'DeleteObject' && call.query.has('versionId') && isConditional(call) && notImplemented(),
  // Reported: https://github.com/boto/s3transfer/issues/241
  ({ operation, upload, parts, body }) => {
    const algorithm = operation === 'CompleteMultipartUpload' && upload.headers['x-amz-checksum-algorithm'];
    if (algorithm && String(body).split(`<Checksum${algorithm}>`).length <= parts.length) refuse(400, 'InvalidRequest');
  },
];

const R2 = [
  // Reported: a write returns a version id, and a read none. https://github.com/rustfs/rustfs/issues/7999
  ({ operation, reply }) => {
    if (WRITES.includes(operation)) reply['x-amz-version-id'] = randomUUID().replaceAll('-', '');
  },
  // Reported: no request can name that version. https://github.com/rustfs/rustfs/pull/8004
  ({ operation, query }) => (query.has('versionId') || operation === 'ListObjectVersions') && notImplemented(),
  // The headers that https://developers.cloudflare.com/r2/api/s3/api/ marks as not implemented. That R2 answers such
  // a header with 501 is reported for tags, https://github.com/jhaals/yopass/issues/3657, and assumed for the rest.
  (call) => {
    const everywhere =
      /^x-amz-(?:acl|grant-|tagging|object-lock-|website-|request-payer|(?:source-)?expected-bucket-owner|server-side-encryption(?!-customer))/;
    const here = { UploadPartCopy: /^x-amz-copy-source-if-/, CopyObject: /^x-amz-checksum-algorithm$/ }[call.operation];
    if (has(call, everywhere) || (here && has(call, here))) notImplemented();
    if (!/^STANDARD(?:_IA)?$/.test(call.headers['x-amz-storage-class'] ?? 'STANDARD')) notImplemented();
  },
  // That table has these headers for neither. Assumed: that they are ignored, which is the worse case.
  ignoresConditionsOn('CopyObject', 'DeleteObject'),
  // https://developers.cloudflare.com/r2/reference/changelog/, 2023-08-11: a failed condition aborts the upload.
  ({ operation, headers, object, bucket, query }) => {
    const fails = headers['if-none-match'] ? object : headers['if-match'] && headers['if-match'] !== object?.etag;
    if (operation !== 'CompleteMultipartUpload' || !fails) return;
    bucket.uploads.delete(query.get('uploadId'));
    refuse(412, 'PreconditionFailed');
  },
  // https://developers.cloudflare.com/r2/api/error-codes/, 10048. Assumed: that the last part may not be larger.
  ({ parts }) => {
    const sizes = parts.map((part) => part?.data.length);
    if (sizes.slice(0, -1).some((size) => size !== sizes[0]) || sizes.at(-1) > sizes[0]) refuse(400, 'InvalidPart');
  },
  // The same page, 10012.
  limitsMetadataTo(8192),
];

const MINIO = [
  // PutObjectPart in https://github.com/minio/minio/blob/0083d49/cmd/erasure-multipart.go wants each part to bring the
  // checksum that its upload declared. Reported: a copied part has none. https://github.com/minio/minio/issues/20649
  ({ operation, upload, headers }) => {
    const wanted = operation.startsWith('UploadPart') && upload.headers['x-amz-checksum-algorithm'];
    if (wanted && !headers[`x-amz-checksum-${wanted.toLowerCase()}`])
      refuse(400, 'InvalidArgument', 'checksum missing');
  },
  // Reported for a delete: https://github.com/minio/minio/issues/21677. Assumed for a copy, as the worse case.
  ignoresConditionsOn('CopyObject', 'DeleteObject'),
];

const BACKBLAZE = [
  // Reported for PutObject, and assumed for the other writes:
  // https://github.com/sathinduga/obsidian-s3-sync-and-backup/pull/84, which also found the SDK's CRC32 accepted.
  (call) => isConditional(call) && notImplemented(),
  // https://www.backblaze.com/docs/cloud-storage-add-file-information-with-the-native-api. Assumed: that it holds here.
  limitsMetadataTo(7000),
];

const GOOGLE = [
  // Reported: https://github.com/aws/aws-sdk-java-v2/issues/5987, https://github.com/milvus-io/milvus-storage/pull/480
  (call) => has(call, /^x-amz-(?:sdk-)?checksum-(?!mode)/) && refuse(403, 'SignatureDoesNotMatch'),
  // Google's page on request preconditions, as quoted in https://github.com/apache/opendal/issues/8040.
  (call) => call.upload && isConditional(call) && notImplemented(400),
  // https://cloud.google.com/storage/docs/request-preconditions has these headers only for requests that read. That a
  // write ignores them is reported for PutObject, https://github.com/aws/aws-sdk-java-v2/pull/6055, and assumed for the rest.
  ignoresConditionsOn('PutObject', 'CopyObject', 'DeleteObject'),
  // Reported: https://github.com/rclone/rclone/blob/bb65b7e/backend/s3/provider/GCS.yaml. Assumed: the status.
  ({ operation }) => operation === 'UploadPartCopy' && notImplemented(400),
];

/** `client` is what docs/reference/s3.md says to set. `conditionalPut` is whether PutObject honours If-None-Match. */
export const PROVIDERS = {
  'Amazon S3': { rules: AMAZON, conditionalPut: true },
  'Amazon S3 with versioning': { rules: AMAZON, conditionalPut: true, versioned: true },
  R2: { rules: R2, conditionalPut: true },
  MinIO: { rules: MINIO, conditionalPut: true },
  // https://www.backblaze.com/docs/cloud-storage-s3-compatible-api-bucket-versions: every bucket keeps versions.
  'Backblaze B2': { rules: BACKBLAZE, conditionalPut: false, versioned: true },
  'Google Cloud Storage': {
    rules: GOOGLE,
    conditionalPut: false,
    client: { requestChecksumCalculation: 'WHEN_REQUIRED' },
  },
};

/** As `startS3()`, under a provider's rules and any more. Make other clients from its `clientOptions`. */
export async function startProvider(name, { smallestPart = 5 * 2 ** 20, rules: more = [] } = {}) {
  const { rules, versioned, client } = PROVIDERS[name];
  return connect(await startMemoryS3({ rules: [...more, ...rules], versioned, smallestPart }), client);
}
