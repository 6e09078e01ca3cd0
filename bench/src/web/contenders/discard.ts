import { type CreateHandler, noContent } from '../handler.ts';

const handle: CreateHandler = () => async (request) => {
  const reader = request.body?.getReader();
  while (reader && !(await reader.read()).done);
  return noContent();
};

export default handle;
