import { Elysia } from 'elysia';
import { problemResponse, withForm } from 'partwise/form';
import { photoForm, savePhoto } from './photos';

export default new Elysia().post(
  '/photos',
  ({ request, status, redirect }) =>
    withForm(request, photoForm, async ({ fields, files }) => {
      const id = await savePhoto(fields.title, files.photo);
      if (!id) return status(409, 'That title is taken.');
      return fields.show ? redirect(`/photos/${id}`, 303) : { id };
    }).catch(problemResponse),
  { parse: 'none' },
);
