import type { Form, RawFile } from '@partwise/form';
import type {
  Empty,
  FileRules,
  FormOptions,
  NodeRequest,
  NodeResponse,
  OptionalStorage,
  SpecArgument,
} from '@partwise/form/internal';
import { receiveForm, receiveRawFile } from './receive.ts';
import type { RawFileSpec } from './spec-types.ts';

/** Reads a whole form, checked and stored, or rejects and leaves nothing behind. Temp files last until `res` closes. */
export function readForm<
  Req extends NodeRequest,
  const Spec extends FormOptions<Req>,
  Schema = undefined,
  const Files extends FileRules<Req> = Empty,
  Store extends OptionalStorage<Req> = undefined,
>(req: Req, res: NodeResponse, spec: SpecArgument<Spec, NoInfer<Req>, Schema, Files, Store>): Promise<Form<Spec>> {
  return receiveForm(req, res, spec, req);
}

/** Reads a request whose whole body is one file, under the rules and storages of a form. */
export function readRawFile<Req extends NodeRequest, const Spec extends RawFileSpec<Req> = Empty>(
  req: Req,
  res: NodeResponse,
  spec?: Spec & RawFileSpec<NoInfer<Req>>,
): Promise<RawFile<Spec>> {
  return receiveRawFile(req, res, spec, req);
}
