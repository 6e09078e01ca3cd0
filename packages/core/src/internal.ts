// Shared with the other Partwise packages, which depend on this exact version. Not public: it may change in any release.

export { hexValue } from './ascii.ts';
export { bodyText } from './body-text.ts';
export { ByteBuffer, isBytes, unwritten, view } from './byte-buffer.ts';
export { charsetInEncoding, contentEncodingError } from './content-encoding.ts';
export { DISCARD_BYTES, DiscardBudget, discardRest } from './discard-rest.ts';
export { type Figures, figuresOf, inert, isIssueCode, quote, type ReportedIssue } from './errors.ts';
export { formMachine } from './form-data-parser.ts';
export { readBrowserHeaders } from './headers/browser-headers.ts';
export { baseName, parseDisposition } from './headers/content-disposition.ts';
export { charsetOf, checkBoundary, isTextType, parseContentType } from './headers/content-type.ts';
export { decodeUnlabelled } from './headers/header-text.ts';
export { limitExceeded, type ResolvedLimits, resolveLimits } from './limits.ts';
export { hold, lend, release } from './loans.ts';
export { checkOptions, invalidOption, type OptionType, parseCount, parseSize } from './option-checks.ts';
export { FORM_OPTION_TYPES } from './parse.ts';
export type { PartSink } from './part-sink.ts';
export { refusal, sizeInWords, theFile } from './refusal.ts';
export { hostLimit, lostConnection } from './source.ts';
export { StateMachine } from './state-machine.ts';
export { type Charsets, checkCharset, decodeText, latin1 } from './text.ts';
export { TextWindow } from './text-window.ts';
export { streamOf } from './web-stream.ts';
