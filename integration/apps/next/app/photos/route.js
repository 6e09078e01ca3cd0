import { redirect } from 'next/navigation';
import { problemResponse, withForm } from 'partwise/form';
import { photoForm, savePhoto } from '../photos';

export const POST = (request) =>
  withForm(request, photoForm, async ({ fields, files }) => {
    const id = await savePhoto(fields.title, files.photo);
    if (!id) return Response.json({ error: 'That title is taken.' }, { status: 409 });
    if (fields.show) redirect(`/photos/${id}`);
    return Response.json({ id });
  }).catch(problemResponse);
