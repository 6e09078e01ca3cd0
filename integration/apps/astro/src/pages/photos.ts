import type { APIRoute } from 'astro';
import { problemResponse, withForm } from 'partwise/form';
import { photoForm, savePhoto } from '../photos';

export const POST: APIRoute = ({ request, redirect }) =>
  withForm(request, photoForm, async ({ fields, files }) => {
    const id = await savePhoto(fields.title, files.photo);
    if (!id) return Response.json({ error: 'That title is taken.' }, { status: 409 });
    return fields.show ? redirect(`/photos/${id}`, 303) : Response.json({ id });
  }).catch(problemResponse);
