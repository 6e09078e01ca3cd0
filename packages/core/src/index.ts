export { type EncodedFormData, encodeFormData, type FormEntry } from './encode-form-data.ts';
export {
  type FormIssue,
  type IssueCode,
  type Leftover,
  MultipartError,
  type MultipartErrorCode,
  type ReportedIssue,
} from './errors.ts';
export { FormDataParser, type FormDataParserOptions } from './form-data-parser.ts';
export type { Limits } from './limits.ts';
export { MultipartParser, type MultipartParserOptions } from './multipart-parser.ts';
export type { Size } from './option-checks.ts';
export { type ParseFormDataOptions, type ParseMultipartOptions, parseFormData, parseMultipart } from './parse.ts';
export type {
  FieldPart,
  FileInfo,
  FilePart,
  FormPart,
  FormPartInfo,
  Part,
  PartHeaders,
  PartInfo,
} from './part-types.ts';
export { type ProblemDetails, problemDetails } from './problem-details.ts';
export type { Source } from './source.ts';
