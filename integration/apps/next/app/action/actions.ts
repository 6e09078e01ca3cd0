'use server';

import { redirect } from 'next/navigation';
import { MultipartError, problemDetails, withForm } from 'partwise/form';
import { photoForm, savePhoto } from '../photos';

type State = { detail?: string; values?: Record<string, unknown> };

export async function addPhoto(_previous: State, formData: FormData): Promise<State> {
  return withForm(formData, photoForm, async (form) => {
    const id = await savePhoto(form.fields.title, form.files.photo);
    if (id) redirect(`/photos/${id}`);
    await form.discard();
    return { detail: 'That title is taken.' };
  }).catch((error) => {
    if (!(error instanceof MultipartError) || !error.expose) throw error;
    return { detail: problemDetails(error).detail, values: error.fields };
  });
}
