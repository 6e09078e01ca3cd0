import { createError, defineEventHandler, sendRedirect, toWebRequest } from 'h3';
import { problemResponse, withForm } from 'partwise/form';
import { photoForm, savePhoto } from './photos';

export default defineEventHandler((event) =>
  withForm(toWebRequest(event), photoForm, async ({ fields, files }) => {
    const id = await savePhoto(fields.title, files.photo);
    if (!id) throw createError({ status: 409, message: 'That title is taken.' });
    return fields.show ? sendRedirect(event, `/photos/${id}`, 303) : { id };
  }).catch(problemResponse),
);
