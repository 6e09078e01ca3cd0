import type { DefineForm } from '@partwise/form';
import { defineForm as defineWebForm } from '@partwise/form/internal';

/** Express's or Fastify's, which Nest itself leaves untyped. */
// biome-ignore lint/suspicious/noExplicitAny: a hook may name either type.
export type AnyRequest = any;

/**
 * Checks a spec and gives it back, with exact types for its hooks and for its form.
 *
 * @throws {TypeError} For a wrong spec.
 */
export const defineForm: DefineForm<AnyRequest> = defineWebForm as never;
