import { problemResponse, withForm } from 'partwise/form';
import { type ActionFunctionArgs, data, redirect } from 'react-router';
import { photoForm, savePhoto } from './photos';

export const action = ({ request }: ActionFunctionArgs) =>
  withForm(request, photoForm, async ({ fields, files }) => {
    const id = await savePhoto(fields.title, files.photo);
    if (!id) return data({ detail: 'That title is taken.' }, 409);
    if (fields.show) throw redirect(`/photos/${id}`, 303);
    return { id };
  }).catch(problemResponse);
