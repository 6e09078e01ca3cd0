// Shared with the other two facades, which depend on this exact version. Not public: it may change in any release.

export { quote } from '@partwise/core/internal';
export { FileStream } from './file-stream.ts';
export { FileWriter } from './file-writer.ts';
export { callGuarded } from './guarded-call.ts';
export { USUAL_CONTENT_TYPE } from './header-values.ts';
export { pipeLending } from './lending-pipe.ts';
export { DEFAULT_FIELD_SIZE } from './settings.ts';
export { isTooFar, setEntry, toRecord } from './sparse-entry.ts';
