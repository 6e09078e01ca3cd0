// Shared with the other Partwise packages, which depend on this exact version. Not public: it may change in any release.

export {
  checkFormSpec,
  describeBody,
  type Empty,
  type FileRules,
  type FormOptions,
  type NodeRequest,
  type NodeResponse,
  type OptionalStorage,
  problemFor,
  releaseOf,
  reportOutcome,
  type SpecArgument,
  type SpecFor,
  setPayload,
} from '@partwise/form/internal';
export { hideBody, showBody } from './fastify-parsers.ts';
export { type Framework, receiveForm, receiveRawFile } from './receive.ts';
