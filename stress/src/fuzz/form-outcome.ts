import assert from 'node:assert/strict';
import { MultipartError } from '@partwise/core';
import type { Form } from '../../../packages/form/src/index.ts';
import type { Subjects } from './target.ts';

export interface FormRequest {
  headers: Record<string, string | undefined>;
  chunks?: Iterable<Uint8Array>;
  /** What a body parser has left, in place of chunks. */
  parsed?: { body: unknown };
}

export interface FormOutcome {
  fields?: Record<string, unknown>;
  files?: Record<string, unknown>;
  /** The limit that was passed, or the error's code. */
  refusal?: string;
}

/** Reads a whole form, which may fail only with a client's error that opens no tag. */
export async function formOutcome(subjects: Subjects, spec: object, request: FormRequest): Promise<FormOutcome> {
  const { headers, chunks = [], parsed } = request;
  const transport = Object.assign(new subjects.ChunksTransport(chunks, { header: (name) => headers[name] }), {
    parsed,
  });
  const plan = subjects.planForm(spec);
  try {
    const form = await subjects.receiveAlone<Form>(subjects.FORM, plan, { transport, request });
    await form.dispose();
    return { fields: form.fields, files: form.files };
  } catch (error) {
    if (!(error instanceof MultipartError) || error.status >= 500) throw error;
    assert.doesNotMatch(error.message, /\p{Cc}|<[a-z/!?]/iu);
    return { refusal: error.limit ?? error.code };
  }
}
