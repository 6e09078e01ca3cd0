import { once } from 'node:events';
import busboy from 'busboy';
import { gatherForm } from '../../serving/busboy-form.ts';
import { type CreateHandler, noContent } from '../handler.ts';

const handle: CreateHandler = (job) => async (request) => {
  const parser = busboy({ headers: { 'content-type': request.headers.get('content-type') ?? '' } });
  const gathered = gatherForm(parser, job);
  // A plain loop costs less than `Readable.fromWeb` and a pipe.
  for await (const chunk of request.body ?? []) if (!parser.write(chunk)) await once(parser, 'drain');
  parser.end();
  await gathered;
  return noContent();
};

export default handle;
