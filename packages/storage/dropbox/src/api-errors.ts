/** The SDK's `DropboxResponseError`. A network error has no `status`. */
export interface ApiError {
  status?: number;
  headers?: { get?(name: string): string | null };
  error?: { error?: Union };
}

/** Holds its details beside the tag, or under the tag's name. */
type Union = { '.tag'?: string } & Record<string, unknown>;

export function detailsOf(error: unknown): Union | undefined {
  return (error as ApiError | undefined)?.error?.error;
}

/** The tags of a route's error from the outside in, such as `path`, `conflict`, `file`. */
export function tagsOf(error: unknown): string[] {
  const tags: string[] = [];
  for (let union = detailsOf(error); union?.['.tag']; union = union[union['.tag']] as Union | undefined) {
    tags.push(union['.tag']);
  }
  return tags;
}

/** Whether Dropbox takes no file at the request's path, whatever is there. */
export function isPathRefused(error: unknown): boolean {
  return tagsOf(error).some((tag) => tag === 'disallowed_name' || tag === 'malformed_path');
}

/** Whether the request may have taken effect all the same. */
export function isUnanswered(error: unknown): boolean {
  return ((error as ApiError | undefined)?.status ?? 500) >= 500;
}
