export {
  type FieldPart,
  type FilePart,
  type FormPart,
  type Limits,
  MultipartError,
  type ProblemDetails,
  problemDetails,
} from '@partwise/core';
export type {
  DiskLocation,
  DiskStorageOptions,
  FileContent,
  FileRule,
  FormContext,
  FormIssue,
  FormPartInfo,
  FormTrace,
  IncomingFile,
  Leftover,
  MultipartErrorCode,
  NewFile,
  PartHeaders,
  PendingForm,
  Progress,
  ReadableStorage,
  ReceivedFile,
  RefusedFile,
  ReportedIssue,
  StagedFile,
  Storage,
  StorageSession,
  TempLocation,
  TempStorageOptions,
  Transform,
} from '@partwise/form';
export {
  diskStorage,
  type Form,
  memoryStorage,
  type OpenApiBody,
  openApiBody,
  type RawFile,
  refuseFile,
  type StoredFile,
  safeFilename,
  tempStorage,
  uploadsSettled,
} from '@partwise/form';
export type { NodeRequest, PartsOptions } from '@partwise/form/internal';
export { parts } from './parts.ts';
export { readForm, readRawFile } from './read-form.ts';
export type { FormSpec, RawFileSpec } from './spec-types.ts';
