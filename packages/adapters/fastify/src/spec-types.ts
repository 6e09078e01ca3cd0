import type { DefineForm } from '@partwise/form';
import { defineForm as defineWebForm } from '@partwise/form/internal';
import type { FormSpec as AnyFormSpec, RawFileSpec as AnyRawFileSpec } from '@partwise/node';
import type { FastifyRequest } from 'fastify';

/** What a route accepts. `Req` is what its hooks are given. It must not change after its first use. */
export interface FormSpec<Req = FastifyRequest> extends AnyFormSpec<Req> {}

/** What a route accepts as a whole request body. */
export interface RawFileSpec<Req = FastifyRequest> extends AnyRawFileSpec<Req> {}

/**
 * Checks a spec and gives it back, with exact types for its hooks and for its form.
 *
 * @throws {TypeError} For a wrong spec.
 */
export const defineForm: DefineForm<FastifyRequest> = defineWebForm as never;
