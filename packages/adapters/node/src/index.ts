export type { FieldPart, FilePart, FormPart } from '@partwise/core';
export * from '@partwise/form/common';
export type { NodeRequest, PartsOptions } from '@partwise/form/internal';
export { parts } from './parts.ts';
export { readForm, readRawFile } from './read-form.ts';
export { defineForm, type FormSpec, type RawFileSpec } from './spec-types.ts';
