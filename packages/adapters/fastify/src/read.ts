import {
  type Form,
  type FormPart,
  parts as nodeParts,
  type PartsOptions,
  type RawFile,
  type RawFileSpec,
} from '@partwise/node';
import {
  type Empty,
  type FileRules,
  type FormOptions,
  type NodeRequest,
  type NodeResponse,
  type OptionalStorage,
  receiveForm,
  receiveRawFile,
  type SpecArgument,
} from '@partwise/node/internal';

// By shape, since `FastifyRequest` and `FastifyReply` alone stand for HTTP/1 only.
type AnyRequest = { raw: NodeRequest };
type AnyReply = { raw: NodeResponse };

/** The parts of a multipart/form-data request, as they arrive. However the loop ends, the response can still be sent. */
export function parts(request: AnyRequest, options?: PartsOptions): AsyncIterableIterator<FormPart> {
  return nodeParts(request.raw, options);
}

/** Reads a whole form, checked and stored, or rejects and leaves nothing behind. Temp files last until the response ends. */
export function readForm<
  Req extends AnyRequest,
  const Spec extends FormOptions<Req>,
  Schema = undefined,
  const Files extends FileRules<Req> = Empty,
  Store extends OptionalStorage<Req> = undefined,
>(request: Req, reply: AnyReply, spec: SpecArgument<Spec, NoInfer<Req>, Schema, Files, Store>): Promise<Form<Spec>> {
  return receiveForm(request.raw, reply.raw, spec, request);
}

/** Reads a request whose whole body is one file, under the rules and storages of a form. */
export function readRawFile<Req extends AnyRequest, const Spec extends RawFileSpec<Req> = Empty>(
  request: Req,
  reply: AnyReply,
  spec?: Spec & RawFileSpec<NoInfer<Req>>,
): Promise<RawFile<Spec>> {
  return receiveRawFile(request.raw, reply.raw, spec, request);
}
