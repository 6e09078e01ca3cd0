// Fastify checks a body before the query and the headers. So that a request which fails on those is not read, they are
// checked ahead of it here, with the route's own validators.
import type { FastifyRequest, FastifySchemaValidationError } from 'fastify';

const PARTS = [
  ['params', 'params'],
  ['querystring', 'query'],
  ['headers', 'headers'],
] as const;

type Request = Omit<FastifyRequest, 'form'>;
type Faults = Error | FastifySchemaValidationError[];
type Validator = ((data: unknown) => unknown) & { errors?: Faults | null };

/** A validator gives a boolean, `{ value }` or `{ error }`, or a promise that may reject. */
async function faultsOf(validate: Validator, data: unknown): Promise<Faults | undefined> {
  const result = validate(data ?? null);
  const { errors } = validate;
  if (!(result instanceof Promise)) return result === false ? (errors ?? []) : (result as { error?: Faults })?.error;
  return result.then(
    (passed) => (passed === false ? (validate.errors ?? []) : undefined),
    (error) => error,
  );
}

/** As Fastify words it. */
function validationError(faults: Faults, part: string): Error {
  const facts = { statusCode: 400, code: 'FST_ERR_VALIDATION', validationContext: part };
  if (faults instanceof Error) return Object.assign(faults, facts, { ...faults });
  const message = faults.map(({ instancePath = '', message }) => `${part}${instancePath} ${message}`).join(', ');
  return Object.assign(new Error(message), facts, { validation: faults });
}

export function hasHeadSchema(request: Request): boolean {
  return PARTS.some(([part]) => request.getValidationFunction(part));
}

/** Rejects if the parameters, the query or the headers fail their schema. */
export async function checkHead(request: Request): Promise<void> {
  // Such a route wants its handler to run all the same.
  if (request.routeOptions.attachValidation) return;
  for (const [part, property] of PARTS) {
    const validate = request.getValidationFunction(part) as Validator | undefined;
    const faults = validate && (await faultsOf(validate, request[property]));
    if (faults) throw validationError(faults, part);
  }
}
