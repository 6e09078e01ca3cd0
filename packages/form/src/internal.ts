// Shared with the other Partwise packages, which depend on this exact version. Not public: it may change in any release.

// The record of loans that this package's storages hold bytes in, whichever copy of core the importer has.
export { hold, holdable, LOANS, lend, release } from '@partwise/core/internal';
export { HEAD_SIZE } from './accept/accept-rule.ts';
export { type BodyReader, type BodySource, bodyConsumed } from './body/body-reader.ts';
export { startForm } from './body/form-body.ts';
export { pullBody } from './body/pull-body.ts';
export { startRawFile } from './body/raw-body.ts';
export { unescapeBytes } from './body/urlencoded.ts';
export { tooLarge } from './files/file-intake.ts';
export { describeBody } from './openapi/open-api-body.ts';
export { type FormPlan, planForm, planRawFile, type RawFilePlan } from './spec/plan.ts';
export type { FileRules, FormOptions, SpecArgument } from './spec/spec-types.ts';
export { ByteList } from './storage/byte-list.ts';
export { hasCode, ifMissing, linkFile, moveFile, removeFile, syncPath } from './storage/disk/file-system.ts';
export { readChunks } from './storage/disk/reading.ts';
export { StagingFile } from './storage/disk/staging-file.ts';
export type { FileSet } from './storage/file-set.ts';
export { invalidForm, issuesOf } from './storage/invalid-form.ts';
export { KeyTurns } from './storage/key-turns.ts';
export { untilAborted } from './storage/maybe-async.ts';
export { type CopySource, type OwnFile, ownStorage, type Traits, traitsOf } from './storage/own-storage.ts';
export { contentTypeOf } from './storage/remote/content-type.ts';
export { ask, EarlyHooks, type Hook } from './storage/remote/hooks.ts';
export { checkName, isName, nameTaken } from './storage/remote/names.ts';
export { PartCutter } from './storage/remote/part-cutter.ts';
export { cleanupRequest, mayRemain, StoreRequests } from './storage/remote/store-requests.ts';
export { storageFailed } from './storage/storage-errors.ts';
