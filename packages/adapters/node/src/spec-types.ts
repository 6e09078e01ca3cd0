import type { FormSpec as AnyFormSpec, RawFileSpec as AnyRawFileSpec } from '@partwise/form';
import { type DefineForm, defineForm as defineWebForm } from '@partwise/form';
import type { NodeRequest, PaceOptions } from '@partwise/form/internal';

/** What a route accepts. `Request` is what its hooks are given. It must not change after its first use. */
export interface FormSpec<Request = NodeRequest> extends AnyFormSpec<Request>, PaceOptions {}

/** What a route accepts as a whole request body. */
export interface RawFileSpec<Request = NodeRequest> extends AnyRawFileSpec<Request>, PaceOptions {}

/**
 * Checks a spec and gives it back, with exact types for its hooks and for its form.
 *
 * @throws {TypeError} For a wrong spec.
 */
export const defineForm: DefineForm<NodeRequest> = defineWebForm as never;
