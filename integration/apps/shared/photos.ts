// The app behind every framework's route. A photo's title says how saving it goes.
import { setTimeout as sleep } from 'node:timers/promises';
import { defineForm } from 'partwise/form';
import { storage } from './storage';

export const photoForm = defineForm({
  files: { photo: { required: true, maxCount: 2, maxSize: '5mb', accept: ['image/*'] } },
  storage,
  idleTimeout: 2000,
});

/** Stands for a database. It gives the new row's id, or nothing if the title is taken. */
export async function savePhoto(title: unknown, photos: readonly { size: number }[]): Promise<number | undefined> {
  const words = String(title).split(' ');
  if (words.includes('slow')) await sleep(1000);
  if (words.includes('crash')) throw new Error('The database is down.');
  return words.includes('taken') ? undefined : photos[0].size;
}
