import { isNotImplemented, statusOf, wasRefused } from './s3-errors.ts';

/**
 * What a storage's server can do. Each is learnt by asking for that very thing, and never from the server's name or from
 * what else it returns: R2 gives every write a version id, and keeps no versions.
 */
export class Abilities {
  /** Whether a request can name a version, once one has tried. */
  versions: boolean | undefined;
  /** The most bytes of metadata that the server is known to take. Amazon's limit is the lowest. */
  metadataSize = 2048;
  /** Rejects if the client is too old to ask for what we need. */
  sdkChecked: Promise<void> | undefined;
  readonly #lacking = new Set<string>();
  #wantsBareEtags = false;

  /** Runs a request that names an ETag in If-Match. Ceph 16 matches one only without its quotes. */
  async withEtag<Result>(etag: string, request: (etag: string) => Promise<Result>): Promise<Result> {
    const bare = etag.replaceAll('"', '');
    if (this.#wantsBareEtags || bare === etag) return request(bare);
    try {
      return await request(etag);
    } catch (error) {
      if (statusOf(error) !== 412) throw error;
      const result = await request(bare).catch((second) => Promise.reject(wasRefused(second) ? error : second));
      this.#wantsBareEtags = true;
      return result;
    }
  }

  /** Runs `attempt`, or `fallback` where the server does not implement `feature`. */
  async withFallback<Result>(
    feature: string,
    attempt: () => Promise<Result>,
    fallback: () => Promise<Result>,
  ): Promise<Result> {
    try {
      if (!this.#lacking.has(feature)) return await attempt();
    } catch (error) {
      if (!isNotImplemented(error)) throw error;
    }
    const result = await fallback();
    // Only now: the refusal may have been for one of the app's params, which the fallback has too.
    this.#lacking.add(feature);
    return result;
  }
}
