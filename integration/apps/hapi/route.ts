import { conflict } from '@hapi/boom';
import type { ServerRoute } from '@hapi/hapi';
import { type Form, MultipartError, problemDetails, readForm } from 'partwise/node';
import { photoForm, savePhoto } from './photos';

export const route: ServerRoute = {
  method: 'POST',
  path: '/photos',
  options: { payload: { output: 'stream', parse: false, maxBytes: 2 ** 30 } },
  async handler({ raw }, h) {
    let form: Form<typeof photoForm> | undefined;
    try {
      form = await readForm(raw.req, raw.res, photoForm);
      const id = await savePhoto(form.fields.title, form.files.photo);
      if (!id) throw conflict('That title is taken.');
      return form.fields.show ? h.redirect(`/photos/${id}`).code(303) : { id };
    } catch (error) {
      // hapi sends no status to a client that has left, so Partwise would not learn of the failure.
      await form?.discard();
      if (error instanceof MultipartError && error.expose) return h.response(problemDetails(error)).code(error.status);
      throw error;
    }
  },
};
