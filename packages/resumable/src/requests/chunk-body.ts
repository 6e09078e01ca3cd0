import { parse } from 'node:querystring';
import { type FormPartInfo, MultipartError } from '@partwise/core';
import { decodeUnlabelled, quote } from '@partwise/core/internal';
import type { Form, FormContext, Storage } from '@partwise/form';
import { FORM, RAW_FILE, receiveAlone, unescapeBytes } from '@partwise/form/internal';
import { chunkTooLarge, invalid } from '../errors.ts';
import { checkClaims } from '../protocols/claims.ts';
import type { Chunk, ChunkRequest } from '../protocols/protocol.ts';
import type { Settings } from '../settings.ts';
import type { StagedChunk } from '../stores/chunk-store.ts';
import { endDigest, startDigest } from '../uploads/chunk-digest.ts';
import type { HostRequest } from './host-request.ts';

/** A request whose chunk has arrived whole. The caller discards `staged`. */
export interface ChunkBody extends ChunkRequest {
  readonly length: number;
  readonly digest: string;
  readonly staged: StagedChunk;
}

/** What the hooks of a chunk's form share. */
interface Reading {
  readonly request: ChunkRequest;
  readonly isMultipart: boolean;
  /** Hears of a chunk that is described before its bytes. */
  onDescribed(chunk: Chunk): void;
  received?: Pick<ChunkBody, 'part' | 'length' | 'digest' | 'staged'>;
}

const MULTIPART = /^\s*multipart\/form-data\s*(?:;|$)/i;

/** As filenames are read: UTF-8, else windows-1252. U+FFFD for each odd byte would make two names one identifier. */
function decodeParameter(text: string): string {
  return decodeUnlabelled(unescapeBytes(text).toString('latin1'), undefined);
}

/** A request's query and headers. */
export function readHead({ url, transport }: HostRequest): ChunkRequest {
  const query = /\?(.*)/s.exec(url)?.[1] ?? '';
  const fields = parse(query, '&', '=', { decodeURIComponent: decodeParameter, maxKeys: 0 });
  return { fields, header: (name) => transport.header(name) };
}

/** The query wins: Resumable.js sends both, and only the query of its probe. */
function withFields(request: ChunkRequest, fields: object): ChunkRequest {
  return { ...request, fields: Object.assign(Object.create(null), fields, request.fields) };
}

/** Refuses a chunk before its bytes, if enough has been said by then. */
function checkEarly(settings: Settings, request: ChunkRequest, reading: Reading): void {
  let chunk: Chunk;
  try {
    chunk = settings.protocol.describe(request);
  } catch (error) {
    // What is missing may follow the file.
    if (error instanceof MultipartError) return;
    throw error;
  }
  checkClaims(settings, chunk);
  reading.onDescribed(chunk);
}

/** A storage that only stages: where the chunk belongs is known once the whole body is. */
function staging(settings: Settings): Storage<void, Reading> {
  function stage({ request: reading, fields }: FormContext<Reading>, file: FormPartInfo) {
    const part = reading.isMultipart ? file : undefined;
    checkEarly(settings, { ...withFields(reading.request, fields), part }, reading);
    const staged = settings.store.stage();
    const hash = startDigest();
    let length = 0;
    function write(bytes: Uint8Array) {
      length += bytes.length;
      if (length > settings.limits.chunkSize) throw chunkTooLarge(settings);
      hash.update(bytes);
      return staged.write(bytes);
    }
    return {
      write,
      ownWrite: write,
      borrows: settings.store.borrows,
      end: staged.end,
      discard: staged.discard,
      commit() {
        reading.received = { part, length, digest: endDigest(hash), staged };
      },
    };
  }
  return { open: (context) => ({ stage: (file) => stage(context, file) }) };
}

/** A body parser goes by the Content-Type, which the client chooses, so a raw chunk that one has taken is no 500. */
function blameLabel(error: unknown, { header }: ChunkRequest): unknown {
  const type = header('content-type');
  if (!type || !(error instanceof MultipartError) || !['BODY_CONSUMED', 'FILE_TYPE'].includes(error.code)) return error;
  const message =
    `A body parser has taken the chunk, whose Content-Type is ${quote(type)}. ` +
    'Send it as application/octet-stream or in a form, or keep body parsers off this route.';
  return new MultipartError('FILE_TYPE', message, {
    cause: error,
    detail: 'The server cannot take the file in this form.',
  });
}

/** Makes the function that reads a request's chunk into the store's staging area. */
export function chunkReader(
  settings: Settings,
): (host: HostRequest, onDescribed: Reading['onDescribed']) => Promise<ChunkBody> {
  const limits = { files: 1, fileSize: Infinity, totalSize: Infinity };
  const spec = { storage: staging(settings), limits, ...settings.pace };
  const rawPlan = RAW_FILE.plan(spec);
  const formPlan = FORM.plan({ ...spec, files: { '*': {} } });
  return async (host, onDescribed) => {
    let request = readHead(host);
    const reading: Reading = {
      request,
      onDescribed,
      isMultipart: MULTIPART.test(request.header('content-type') ?? ''),
    };
    const from = { transport: host.transport, request: reading, untraced: true };
    if (reading.isMultipart) {
      request = withFields(request, (await receiveAlone<Form>(FORM, formPlan, from)).fields);
    } else {
      await receiveAlone(RAW_FILE, rawPlan, from).catch((error) => Promise.reject(blameLabel(error, request)));
    }
    if (!reading.received) throw invalid('', 'It has no file part to hold the chunk.');
    return { ...request, ...reading.received };
  };
}
