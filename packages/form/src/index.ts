export * from './common.ts';
export { defineForm } from './spec/define-form.ts';
export type { FormSpec, RawFileSpec } from './spec/spec-types.ts';
export { problemResponse } from './web/problem-response.ts';
export { readForm, readRawFile } from './web/read-form.ts';
export { type HostOptions, withForm, withRawFile } from './web/with-form.ts';
