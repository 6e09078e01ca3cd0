import { withForm } from '@partwise/form';
import { formSpec, reportPartwiseForm } from '../../serving/partwise-form.ts';
import { type CreateHandler, noContent } from '../handler.ts';

const handle: CreateHandler = (job) => {
  const spec = formSpec(job);
  return (request) => withForm(request, spec, (form) => reportPartwiseForm(job, form).then(noContent));
};

export default handle;
