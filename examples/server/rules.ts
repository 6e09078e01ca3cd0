/** What one of the page's file inputs takes. The server enforces it, and the page shows it and checks it early. */
export interface InputRule {
  maxCount: number;
  maxSize: number;
  accept: string[];
}

const MB = 2 ** 20;
const GB = 2 ** 30;

export const PICTURES: InputRule = {
  maxCount: 10,
  maxSize: 20 * MB,
  accept: ['image/png', 'image/jpeg', 'image/gif', 'image/webp'],
};
// `*/*` refuses nothing, but has the content looked at.
export const ANY_FILES: InputRule = { maxCount: 10, maxSize: GB, accept: ['*/*'] };
export const MAX_RESUMABLE_SIZE: number = 20 * GB;

export function formatLimit(size: number): string {
  return size < GB ? `${size / MB} MB` : `${size / GB} GB`;
}
