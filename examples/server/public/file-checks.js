// What the browser can tell about a file before it sends it. The server still checks everything.
const UNITS = ['bytes', 'KB', 'MB', 'GB', 'TB'];

export const CHANGED = 'This file was changed or moved after you chose it. Choose it again.';

export function formatSize(size) {
  if (size === 1) return '1 byte';
  const power = Math.min(Math.floor(Math.log2(size || 1) / 10), UNITS.length - 1);
  return `${(size / 1024 ** power).toLocaleString('en', { maximumFractionDigits: 1 })} ${UNITS[power]}`;
}

/** The same for a file that is picked twice, and different once it has been edited. */
export const identify = (file) => `${file.size}-${file.lastModified}-${file.name}`;

/** Says so if the file is over the `data-max-size` of its input. */
export function sizeProblem(file, input) {
  const maxSize = Number(input.dataset.maxSize);
  return file.size > maxSize ? `This file is over the limit of ${formatSize(maxSize)}.` : undefined;
}

/** A browser will not read a file that has changed since it was picked, and reports sending it as a network error. */
export async function hasChanged(file) {
  try {
    // An empty slice is read without a look at the disk.
    await (file.size > 0 ? file.slice(0, 1) : file).arrayBuffer();
    return false;
  } catch {
    return true;
  }
}
