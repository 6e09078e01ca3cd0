export * from '@partwise/form/common';
export type { FieldPart, FilePart, FormPart, NodeRequest, PartsOptions } from '@partwise/node';
export { problemHandler } from './problem-handler.ts';
export { parts, readForm, readRawFile } from './read.ts';
export { defineForm, type FormSpec, type RawFileSpec } from './spec-types.ts';
export { upload } from './upload.ts';
