'use client';

import { useActionState } from 'react';
import { addPhoto } from './actions';

export default function Page() {
  const [{ detail, values }, action] = useActionState(addPhoto, {});
  return (
    <form action={action}>
      <p>{detail}</p>
      <input name="title" defaultValue={values?.title} />
      <input name="photo" type="file" />
    </form>
  );
}
