import type { FormSpec as AnyFormSpec, RawFileSpec as AnyRawFileSpec } from '@partwise/node';
import type { Request } from 'express';

/** What a route accepts. `Req` is what its hooks are given. It must not change after its first use. */
export interface FormSpec<Req = Request> extends AnyFormSpec<Req> {}

/** What a route accepts as a whole request body. */
export interface RawFileSpec<Req = Request> extends AnyRawFileSpec<Req> {}
