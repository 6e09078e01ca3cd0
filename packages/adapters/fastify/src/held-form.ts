import type { Form, FormSpec } from '@partwise/node';
import { checkFormSpec, fastifyOutcome, receiveForm, type SpecFor } from '@partwise/node/internal';
import type { FastifyReply, FastifyRequest, HookHandlerDoneFunction } from 'fastify';

// Fastify checks a route's schema after the form is read. So that a request which fails it stores nothing, the form
// waits in its `validate` hook until the schema has passed; a response sent meanwhile aborts it.

type Spec = FormSpec<FastifyRequest>;

interface Hold {
  result: Promise<Form>;
  onFields(fields: unknown): void;
  release?(): void;
}

const holds = new WeakMap<FastifyRequest, Hold>();
const holdingSpecs = new WeakMap<Spec, Spec>();

function holding(spec: Spec): Spec {
  const known = holdingSpecs.get(spec);
  if (known) return known;
  checkFormSpec(spec);
  const validate: Spec['validate'] = async (form, context) => {
    const issues = await spec.validate?.(form, context);
    const hold = holds.get(context.request);
    if (!hold || (issues && issues.length !== 0)) return issues ?? undefined;
    await new Promise<void>((resolve) => {
      hold.release = resolve;
      hold.onFields(form.fields);
    });
  };
  const derived = { ...spec, validate };
  holdingSpecs.set(spec, derived);
  return derived;
}

/** Reads and checks a form, and resolves to its fields with no file committed yet. */
export function holdForm(
  request: FastifyRequest,
  reply: FastifyReply,
  spec: Spec | SpecFor<FastifyRequest, Spec>,
): Promise<unknown> {
  const held = typeof spec === 'function' ? async () => holding(await spec(request)) : holding(spec);
  return new Promise((onFields, reject) => {
    const result = receiveForm<Form>(request.raw, reply.raw, held, request, fastifyOutcome(reply));
    holds.set(request, { result, onFields });
    result.catch(reject);
  });
}

/** The preHandler hook that commits a held form. */
export function commitHeldForm(request: FastifyRequest, _reply: FastifyReply, done: HookHandlerDoneFunction): void {
  const hold = holds.get(request);
  if (!hold) {
    done();
    return;
  }
  hold.release?.();
  hold.result.then((form) => {
    request.form = form;
    done();
  }, done);
}
