// Reads the form of a route that has `config.upload`, around Fastify's check of the route's schema.
import type { Form } from '@partwise/node';
import { receiveForm } from '@partwise/node/internal';
import type { FastifyReply, FastifyRequest, HookHandlerDoneFunction } from 'fastify';
import { checkHead, hasHeadSchema } from './head-schemas.ts';

/** Gives the form, once the route's schema has passed. */
const FINISH: unique symbol = Symbol('partwise.finish');

/** Without `form`, whose type follows from the request's own and is too deep to compare. */
type Request = Omit<FastifyRequest, 'form'> & { [FINISH]?: () => Promise<Form> };

async function readForm(request: Request, reply: FastifyReply): Promise<Form> {
  const form = await receiveForm<Form>(request.raw, reply.raw, request.routeOptions.config.upload, request);
  Object.assign(request, { form, body: form.fields });
  return form;
}

/** Resolves once the fields are in `request.body`, with no file committed yet. A response sent meanwhile aborts the form. */
function readUntilChecked(request: Request, reply: FastifyReply): Promise<void> {
  return new Promise((resolve, reject) => {
    const onChecked = (fields: unknown) =>
      new Promise<void>((commit) => {
        function finish(): Promise<Form> {
          commit();
          return form;
        }
        request[FINISH] = finish;
        request.body = fields;
        resolve();
      });
    const form = receiveForm<Form>(request.raw, reply.raw, request.routeOptions.config.upload, request, { onChecked });
    form.catch(reject);
  });
}

/** The preValidation hook. */
export function beginForm(request: Request, reply: FastifyReply, done: HookHandlerDoneFunction): void {
  const next = () => done();
  if (request.getValidationFunction('body')) {
    checkHead(request)
      .then(() => readUntilChecked(request, reply))
      .then(next, done);
  } else if (hasHeadSchema(request)) {
    // Fastify needs nothing of the body, so it goes first.
    request[FINISH] = readForm.bind(undefined, request, reply);
    done();
  } else {
    readForm(request, reply).then(next, done);
  }
}

/** The preHandler hook. */
export function finishForm(request: Request, _reply: FastifyReply, done: HookHandlerDoneFunction): void {
  const finish = request[FINISH];
  if (!finish) {
    done();
    return;
  }
  finish().then((form) => {
    Object.assign(request, { form });
    done();
  }, done);
}
