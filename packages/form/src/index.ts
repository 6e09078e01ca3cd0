export type { FormPartInfo, PartHeaders } from '@partwise/core';
export {
  type FormIssue,
  type Leftover,
  type Limits,
  MultipartError,
  type MultipartErrorCode,
  type ProblemDetails,
  problemDetails,
  type ReportedIssue,
} from '@partwise/core';
export type { FormTrace } from './exchange/tracing.ts';
export { type OpenApiBody, openApiBody } from './openapi/open-api-body.ts';
export type { FileContent, Form, NewFile, PendingForm, RawFile, RefusedFile, StoredFile } from './spec/form-types.ts';
export type { FileRule, FormSpec, Progress, RawFileSpec, Transform } from './spec/spec-types.ts';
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
export { type TempStorageOptions, tempStorage } from './storage/temp-storage.ts';
export { problemResponse } from './web/problem-response.ts';
export { readForm, readRawFile } from './web/read-form.ts';
export { type HostOptions, withForm, withRawFile } from './web/with-form.ts';
