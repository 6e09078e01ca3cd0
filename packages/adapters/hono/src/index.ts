export type { FieldPart, FilePart, FormPart } from '@partwise/core';
export * from '@partwise/form/common';
export type { PartsOptions } from '@partwise/form/internal';
export { problemResponse } from './problem-response.ts';
export { parts, withForm, withRawFile } from './read.ts';
export { defineForm, type FormSpec, type RawFileSpec } from './spec-types.ts';
export { type UploadStep, upload } from './upload.ts';
