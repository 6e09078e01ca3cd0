// The code under test. Targets import only its types, and are given instrumented copies.
export { parsePartHeaders } from '../../../packages/core/src/headers/part-headers.ts';
export * from '../../../packages/core/src/index.ts';
export { resolveLimits } from '../../../packages/core/src/limits.ts';
export { BoundaryScanner } from '../../../packages/core/src/scanner/boundary-scanner.ts';
export { FORM } from '../../../packages/form/src/body/form-body.ts';
export { JsonBodyParser } from '../../../packages/form/src/body/json-body.ts';
export { UrlencodedParser } from '../../../packages/form/src/body/urlencoded.ts';
export { coerce } from '../../../packages/form/src/fields/coerce.ts';
export { FieldCollector } from '../../../packages/form/src/fields/fields.ts';
export { measureJson } from '../../../packages/form/src/fields/json-field.ts';
export { ChunksTransport } from '../../../packages/form/src/read/chunks-transport.ts';
export { receiveAlone } from '../../../packages/form/src/read/receive.ts';
export { planForm } from '../../../packages/form/src/spec/plan.ts';
export { chunkFields, dropzone } from '../../../packages/resumable/src/protocols/chunk-fields.ts';
export { contentRange } from '../../../packages/resumable/src/protocols/content-range.ts';
export { resumableJs } from '../../../packages/resumable/src/protocols/resumable-js.ts';
export { cover, nameOf } from '../../../packages/resumable/src/uploads/layout.ts';
