import { invalidForm } from '../invalid-form.ts';
import { untilAborted } from '../maybe-async.ts';
import type { FormContext, IncomingFile } from '../storage-types.ts';

/** A function of the app's that is asked about a file. */
export type Hook<Value, File, Request> = (file: File, context: FormContext<Request>) => Value | Promise<Value>;

/** The value of an option that may be a hook. It stops waiting when the form fails. */
export async function ask<Value, File, Request>(
  option: Value | Hook<Value, File, Request>,
  file: File,
  context: FormContext<Request>,
): Promise<Value> {
  if (typeof option !== 'function') return option;
  return untilAborted(Promise.resolve((option as Hook<Value, File, Request>)(file, context)), context.signal);
}

/**
 * Asks the hooks that must answer before a file's bytes are sent. One that reads a field which comes later would store
 * the file under a name like `undefined/a.png`, so such reads are noted, and `check` fails the form.
 */
export class EarlyHooks<Request> {
  /** The form's context, with the reads of its fields noted. */
  readonly context: FormContext<Request>;
  readonly #file: IncomingFile;
  readonly #context: FormContext<Request>;
  readonly #missed = new Set<string>();

  constructor(file: IncomingFile, context: FormContext<Request>) {
    this.#file = file;
    this.#context = context;
    const get = (fields: FormContext['fields'], name: string | symbol) => {
      if (typeof name === 'string' && !(name in fields)) this.#missed.add(name);
      return Reflect.get(fields, name);
    };
    this.context = { request: context.request, signal: context.signal, fields: new Proxy(context.fields, { get }) };
  }

  ask<Value>(option: Value | Hook<Value, IncomingFile, Request>): Promise<Value> {
    return ask(option, this.#file, this.context);
  }

  /** Call it at the commit, when all fields are known. */
  check(): void {
    const { fields } = this.#context;
    const late = [...this.#missed].filter((name) => Object.hasOwn(fields, name) && fields[name] !== undefined);
    if (late.length === 0) return;
    const message = 'This field must be sent before the file.';
    throw invalidForm(late.map((name) => ({ code: 'FIELD_AFTER_FILE', message, path: [name] })));
  }
}
