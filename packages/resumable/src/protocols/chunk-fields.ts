import { checkOptions, invalidOption } from '@partwise/core/internal';
import { invalid } from '../errors.ts';
import {
  checkCount,
  checkLength,
  mediaTypeOf,
  optionalText,
  readIndex,
  requiredNumber,
  requiredText,
  wholeFile,
} from './parameters.ts';
import type { Protocol } from './protocol.ts';

/** The names of the form fields or query parameters that describe a chunk. */
interface ChunkFieldsOptions {
  /** The chunk's number. Default `'chunkIndex'`. */
  index?: string;
  /** The number of chunks. Default `'totalChunks'`. */
  count?: string;
  /** The file's name. Default `'fileName'`. With `id`, a request without it uses the name of its file part. */
  filename?: string;
  /** The upload's identifier. Without one, the file's name identifies it. */
  id?: string;
  /** The file's size, if the client sends it. */
  totalSize?: string;
  /** The size of every chunk but the last, if the client sends it. */
  chunkSize?: string;
  /** The number of the first chunk. Default 0. */
  firstIndex?: 0 | 1;
}

/** Numbered chunks, described by form fields on either side of the file, or by the query. */
export function chunkFields(options: ChunkFieldsOptions = {}): Protocol {
  checkOptions('chunkFields()', options, {
    index: 'string',
    count: 'string',
    filename: 'string',
    id: 'string',
    totalSize: 'string',
    chunkSize: 'string',
    firstIndex: 'number',
  });
  const { index = 'chunkIndex', count = 'totalChunks', filename = 'fileName', firstIndex = 0 } = options;
  const { id, totalSize, chunkSize } = options;
  if (firstIndex !== 0 && firstIndex !== 1) throw invalidOption('chunkFields().firstIndex', '0 or 1', firstIndex);
  for (const [option, name] of Object.entries(options)) {
    if (name === '') throw invalidOption(`chunkFields().${option}`, "a field's name", name);
  }
  return {
    name: 'fields',
    identify: (request) => requiredText(request, id ?? filename),
    describe(request) {
      const claims = {
        // A slice of a file is sent as "blob", which is good enough as a name but would make all uploads one.
        filename: id
          ? (optionalText(request, filename) ?? checkLength('filename', request.part?.rawFilename))
          : requiredText(request, filename),
        size: totalSize ? requiredNumber(request, totalSize) : undefined,
        // Math.ceil(size / chunkSize) is 0 for an empty file.
        count: requiredNumber(request, count, request.length ? 1 : 0) || 1,
        chunkSize: chunkSize ? requiredNumber(request, chunkSize, 1) : undefined,
      };
      checkCount(count, claims);
      return {
        id: requiredText(request, id ?? filename),
        reusableId: id === undefined,
        claims,
        mediaType: mediaTypeOf(request),
        place: readIndex(request, index, firstIndex, claims.count),
      };
    },
  };
}

interface DropzoneOptions {
  /**
   * Whether a form without Dropzone's `dz` fields is a whole file, as one that fits a chunk is sent without
   * `forceChunking`. Default `false`, because with Dropzone's `params` option every chunk would pass for a file.
   */
  wholeFiles?: boolean;
}

const DROPZONE_NAMES = {
  id: 'dzuuid',
  index: 'dzchunkindex',
  count: 'dztotalchunkcount',
  totalSize: 'dztotalfilesize',
  chunkSize: 'dzchunksize',
};

const NO_FIELDS_IN_FORM =
  "It is missing. Set Dropzone's forceChunking, and add your own fields in its sending event, since params replaces the dz fields.";
const NO_FIELDS_IN_QUERY =
  'It is missing. With binaryBody Dropzone sends no dz fields: have its url function put them in the query.';

/** Dropzone with `chunking: true`. */
export function dropzone(options: DropzoneOptions = {}): Protocol {
  checkOptions('dropzone()', options, { wholeFiles: 'boolean' });
  const { wholeFiles = false } = options;
  const chunked = chunkFields(DROPZONE_NAMES);
  return {
    ...chunked,
    freshIds: true,
    describe(request) {
      const { fields, part } = request;
      if (Object.values(DROPZONE_NAMES).some((name) => name in fields)) return chunked.describe(request);
      if (part && wholeFiles) return wholeFile(request, checkLength('filename', part.rawFilename));
      throw invalid(DROPZONE_NAMES.id, part ? NO_FIELDS_IN_FORM : NO_FIELDS_IN_QUERY);
    },
  };
}
