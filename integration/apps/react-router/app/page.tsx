import { MultipartError, problemDetails, withForm } from 'partwise/form';
import { type ActionFunctionArgs, data, redirect, useActionData } from 'react-router';
import { photoForm, savePhoto } from './photos';

export const action = ({ request }: ActionFunctionArgs) =>
  withForm(request, photoForm, async ({ fields, files }) => {
    const id = await savePhoto(fields.title, files.photo);
    if (!id) return data({ detail: 'That title is taken.' }, 409);
    return fields.show ? redirect(`/photos/${id}`, 303) : { id };
  }).catch((error) => {
    if (error instanceof MultipartError && error.expose) return data(problemDetails(error), error.status);
    throw error;
  });

export default function Page() {
  const result = useActionData();
  return <p>{result?.detail ?? result?.id}</p>;
}
