import type { FormSpec as AnyFormSpec, RawFileSpec as AnyRawFileSpec, DefineForm } from '@partwise/form';
import { defineForm as defineWebForm, type NodeRequest } from '@partwise/form/internal';

/** What a route accepts. `Request` is what its hooks are given. It must not change after its first use. */
export interface FormSpec<Request = NodeRequest> extends AnyFormSpec<Request> {}

/** What a route accepts as a whole request body. */
export interface RawFileSpec<Request = NodeRequest> extends AnyRawFileSpec<Request> {}

/**
 * Checks a spec and gives it back, with exact types for its hooks and for its form.
 *
 * @throws {TypeError} For a wrong spec.
 */
export const defineForm: DefineForm<NodeRequest> = defineWebForm as never;
