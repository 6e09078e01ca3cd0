// What `@partwise/form` and every adapter export alike, so that a route needs one import.
export {
  type FormIssue,
  type FormPartInfo,
  type IssueCode,
  type Leftover,
  type Limits,
  MultipartError,
  type MultipartErrorCode,
  type PartHeaders,
  type ProblemDetails,
  problemDetails,
  type ReportedIssue,
} from '@partwise/core';
export { type OpenApiBody, openApiBody } from './openapi/open-api-body.ts';
export type { FormTrace } from './read/tracing.ts';
export type { DefineForm } from './spec/define-form.ts';
export type { FileContent, Form, NewFile, PendingForm, RawFile, RefusedFile, StoredFile } from './spec/form-types.ts';
export type { FileRule, Progress, Transform } from './spec/spec-types.ts';
export { uploadsSettled } from './storage/activity.ts';
export type { DiskLocation } from './storage/disk/disk-file.ts';
export { type DiskStorageOptions, diskStorage } from './storage/disk/disk-storage.ts';
export { memoryStorage } from './storage/memory-storage.ts';
export { refuseFile } from './storage/refuse-file.ts';
export { safeFilename } from './storage/safe-filename.ts';
export type {
  CopySource,
  FormContext,
  IncomingFile,
  ReadableStorage,
  ReceivedFile,
  StagedFile,
  Storage,
  StorageSession,
  TempLocation,
} from './storage/storage-types.ts';
export { type StreamStorageOptions, streamStorage } from './storage/stream-storage.ts';
export { type TempStorageOptions, tempStorage } from './storage/temp-storage.ts';
