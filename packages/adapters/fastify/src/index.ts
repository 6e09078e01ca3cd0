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
  MultipartErrorCode,
  NodeRequest,
  PartHeaders,
  PendingForm,
  Progress,
  ReadableStorage,
  ReceivedFile,
  StagedFile,
  Storage,
  StorageSession,
  TempLocation,
  TempStorageOptions,
  Transform,
} from '@partwise/node';
export {
  diskStorage,
  type FieldPart,
  type FilePart,
  type Form,
  type FormPart,
  type Limits,
  MultipartError,
  memoryStorage,
  type OpenApiBody,
  openApiBody,
  type PartsOptions,
  type ProblemDetails,
  problemDetails,
  type RawFile,
  type StoredFile,
  safeFilename,
  tempStorage,
  uploadsSettled,
} from '@partwise/node';
export { problemHandler } from './problem-handler.ts';
export { parts, readForm, readRawFile } from './read.ts';
export type { FormSpec, RawFileSpec } from './spec-types.ts';
export { swaggerTransform } from './swagger-transform.ts';
export { default } from './upload.ts';
