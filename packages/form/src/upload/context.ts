import type { FormContext } from '../storage/storage-types.ts';

type Fields = FormContext['fields'];

const NO_FIELDS = { fields: Object.freeze({}) };

/** What an upload's hooks and storages are told. */
export class Context implements FormContext {
  readonly request: unknown;
  #form: { readonly fields: Fields } = NO_FIELDS;
  #aborted: { reason: unknown } | undefined;
  #controller: AbortController | undefined;

  constructor(request: unknown) {
    this.request = request;
  }

  get fields(): Fields {
    return this.#form.fields;
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#aborted) this.#controller.abort(this.#aborted.reason);
    return this.#controller.signal;
  }

  takeFieldsFrom(form: { readonly fields: Fields }): void {
    this.#form = form;
  }

  abort(reason: unknown): void {
    this.#aborted = { reason };
    this.#controller?.abort(reason);
  }
}
