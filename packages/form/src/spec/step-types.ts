// What the adapters' signatures share.
import type { Storage } from '../storage/storage-types.ts';

export type Empty = Record<never, never>;

export type OptionalStorage<Request> = Storage<unknown, Request> | undefined;

/** A function that gives each request a spec of its own. */
export type SpecFor<Request, Spec> = (request: Request) => Spec | Promise<Spec>;
