import { Hono } from 'hono';
import { upload } from 'partwise/hono';
import { photoForm, savePhoto } from './photos';

export const app = new Hono().post('/photos', upload(photoForm), async (c) => {
  const { fields, files } = c.var.form;
  const id = await savePhoto(fields.title, files.photo);
  if (!id) return c.json({ error: 'That title is taken.' }, 409);
  return fields.show ? c.redirect(`/photos/${id}`, 303) : c.json({ id });
});
