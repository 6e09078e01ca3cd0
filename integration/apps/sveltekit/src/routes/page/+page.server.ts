import { fail, redirect } from '@sveltejs/kit';
import { MultipartError, problemDetails, withForm } from 'partwise/form';
import { photoForm, savePhoto } from '$lib/photos';
import type { Actions } from './$types';

export const actions = {
  default: ({ request }) =>
    withForm(request, photoForm, async ({ fields, files }) => {
      const id = await savePhoto(fields.title, files.photo);
      if (!id) return fail(409, { detail: 'That title is taken.' });
      if (fields.show) redirect(303, `/photos/${id}`);
      return { id };
    }).catch((error) => {
      if (error instanceof MultipartError && error.expose) return fail(error.status, problemDetails(error));
      throw error;
    }),
} satisfies Actions;
