import { readForm } from '@partwise/form';
import { formSpec, reportPartwiseForm } from '../../serving/partwise-form.ts';
import { type CreateHandler, noContent } from '../handler.ts';

const handle: CreateHandler = (job) => {
  const spec = formSpec(job);
  return async (request) => {
    await reportPartwiseForm(job, await readForm(request, spec));
    return noContent();
  };
};

export default handle;
