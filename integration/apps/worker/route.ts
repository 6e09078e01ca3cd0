import { problemResponse, withForm } from 'partwise/form';
import { photoForm, savePhoto } from './photos';

export default {
  fetch: (request: Request, _env: unknown, ctx: ExecutionContext) =>
    withForm(
      request,
      photoForm,
      async ({ fields, files }) => {
        const id = await savePhoto(fields.title, files.photo);
        if (!id) return Response.json({ error: 'That title is taken.' }, { status: 409 });
        return fields.show ? Response.redirect(new URL(`/photos/${id}`, request.url), 303) : Response.json({ id });
      },
      ctx,
    ).catch(problemResponse),
};
