import express from 'express';
import { problemHandler, upload } from 'partwise/express';
import { photoForm, savePhoto } from './photos';

export const app = express();
app.post('/photos', upload(photoForm), async (req, res) => {
  const { fields, files } = req.form;
  const id = await savePhoto(fields.title, files.photo);
  if (!id) res.status(409).json({ error: 'That title is taken.' });
  else if (fields.show) res.redirect(303, `/photos/${id}`);
  else res.json({ id });
});
app.use(problemHandler);
