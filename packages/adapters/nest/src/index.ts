export * from '@partwise/form/common';
export type { FormSpec, NodeRequest } from '@partwise/node';
export { PartwiseModule } from './partwise-module.ts';
export { defineForm } from './spec-types.ts';
export { Upload, UploadedForm } from './upload.ts';
