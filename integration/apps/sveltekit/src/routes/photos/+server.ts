import { error, json, redirect } from '@sveltejs/kit';
import { problemResponse, withForm } from 'partwise/form';
import { photoForm, savePhoto } from '$lib/photos';
import type { RequestHandler } from './$types';

export const POST: RequestHandler = ({ request }) =>
  withForm(request, photoForm, async ({ fields, files }) => {
    const id = await savePhoto(fields.title, files.photo);
    if (!id) error(409, 'That title is taken.');
    if (fields.show) redirect(303, `/photos/${id}`);
    return json({ id });
  }).catch(problemResponse);
