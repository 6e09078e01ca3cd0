import { defineHandler, HTTPError, redirect } from 'h3';
import { problemResponse, withForm } from 'partwise/form';
import { photoForm, savePhoto } from './photos';

export default defineHandler((event) =>
  withForm(event.req, photoForm, async ({ fields, files }) => {
    const id = await savePhoto(fields.title, files.photo);
    if (!id) throw new HTTPError('That title is taken.', { status: 409 });
    return fields.show ? redirect(`/photos/${id}`, 303) : { id };
  }).catch(problemResponse),
);
