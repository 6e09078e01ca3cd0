import type { FormContext } from '../storage/storage-types.ts';
import { LazyAbort } from './lazy-abort.ts';

type Fields = FormContext['fields'];

const NO_FIELDS = { fields: Object.freeze({}) };

/** What an upload's hooks and storages are told. */
export class Context extends LazyAbort implements FormContext {
  readonly request: unknown;
  #form: { readonly fields: Fields } = NO_FIELDS;

  constructor(request: unknown) {
    super();
    this.request = request;
  }

  get fields(): Fields {
    return this.#form.fields;
  }

  takeFieldsFrom(form: { readonly fields: Fields }): void {
    this.#form = form;
  }
}
