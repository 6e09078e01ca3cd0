import type { FormSpec as AnyFormSpec, RawFileSpec as AnyRawFileSpec } from '@partwise/node';
import type { FastifyRequest } from 'fastify';

/** What a route accepts. `Req` is what its hooks are given. It must not change after its first use. */
export interface FormSpec<Req = FastifyRequest> extends AnyFormSpec<Req> {}

/** What a route accepts as a whole request body. */
export interface RawFileSpec<Req = FastifyRequest> extends AnyRawFileSpec<Req> {}
