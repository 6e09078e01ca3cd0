import type { Limits } from '@partwise/core';
import { planForm } from './plan.ts';
import type { FileRule, FileRules, FormOptions, SpecArgument, StrictRules } from './spec-types.ts';
import type { Empty, OptionalStorage } from './step-types.ts';

/** Refuses each key of `Given` that is not one of `Options`. */
type Only<Given, Options> = { [Key in Exclude<keyof Given, keyof Options>]: never };

/** `SpecArgument` finds a misspelling in the spec itself. This finds one in its rules and its limits. */
interface SpeltWithin<Spec, Files, Request> {
  files?: StrictRules<Request> & { [Name in keyof Files]: Only<Files[Name], FileRule> };
  limits?: 'limits' extends keyof Spec ? Only<NonNullable<Spec['limits']>, Limits> : unknown;
}

/** The type of `defineForm`, for a framework whose hooks are given a `Request`. */
export type DefineForm<Request> = <
  const Spec extends FormOptions<Request>,
  Schema = undefined,
  const Files extends FileRules<Request> = Empty,
  Store extends OptionalStorage<Request> = undefined,
>(
  spec: SpecArgument<Spec, Request, Schema, Files, Store> & NoInfer<SpeltWithin<Spec, Files, Request>>,
) => NoInfer<Spec>;

/**
 * Checks a spec and gives it back, with exact types for its hooks and for its form.
 *
 * @throws {TypeError} For a wrong spec.
 */
export const defineForm: DefineForm<Request> = (spec) => {
  planForm(spec);
  return spec as never;
};
