export * from '@partwise/form/common';
export type { FieldPart, FilePart, FormPart, NodeRequest, PartsOptions } from '@partwise/node';
export { parts } from '@partwise/node';
export { problemHandler } from './problem-handler.ts';
export { readForm, readRawFile } from './read.ts';
export { defineForm, type FormSpec, type RawFileSpec } from './spec-types.ts';
export { type UploadedBody, type UploadStep, upload } from './upload.ts';
