import { invalidOption } from '@partwise/core/internal';
import type { RawFile } from '@partwise/form';
import { type Arrival, factsOf } from '../delivery/arrival.ts';
import { Delivery } from '../delivery/delivery.ts';
import { withClientStatus } from '../delivery/failures.ts';
import { invalid } from '../errors.ts';
import { checkBytes, checkClaims } from '../protocols/claims.ts';
import type { Chunk, ChunkRequest } from '../protocols/protocol.ts';
import type { ChunkResult } from '../resumable-types.ts';
import { HOUR, type Settings } from '../settings.ts';
import { Completeness } from '../uploads/completeness.ts';
import { findUpload } from '../uploads/find-upload.ts';
import { digestOfText, foldersOf, type OwnerFolders } from '../uploads/keys.ts';
import { noteRestart, startsFile } from '../uploads/restarts.ts';
import { sweep } from '../uploads/sweep.ts';
import { cancel } from './cancel.ts';
import { chunkReader, readHead } from './chunk-body.ts';
import type { HostRequest } from './host-request.ts';
import { probe } from './probe.ts';
import { validate } from './validation.ts';

const NO_CHUNK = { first: false, complete: false, file: undefined, receipt: undefined };

/** Of a request's path and fields. */
function digestOfRequest({ url, res }: HostRequest, fields: ChunkRequest['fields']): string {
  const path = res ? url.split('?')[0] : new URL(url).pathname;
  return digestOfText(path, JSON.stringify(fields, Object.keys(fields).sort()));
}

/** Reads one route's requests, as probes, chunks or cancels. */
export class Receiver {
  readonly #settings: Settings;
  readonly #completeness: Completeness;
  readonly #readChunk: ReturnType<typeof chunkReader>;
  #nextSweep = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#completeness = new Completeness(settings.store);
    this.#readChunk = chunkReader(settings);
  }

  async receive(host: HostRequest): Promise<ChunkResult<RawFile>> {
    const { protocol } = this.#settings;
    const { method } = host;
    const owner = foldersOf(digestOfText(await this.#ownerOf(host.request)));
    try {
      if (protocol.probes && /^(?:GET|HEAD)$/.test(method)) return await this.#probe(host, owner);
      if (/^(?:POST|PUT|PATCH)$/.test(method)) return await this.#deliver(host, owner);
      if (method === 'DELETE') return await this.#cancel(host, owner);
      throw invalid('', 'A chunk must come by POST, PUT or PATCH.');
    } catch (error) {
      throw withClientStatus(protocol, error);
    } finally {
      this.#sweepIfDue();
    }
  }

  async #ownerOf(request: unknown): Promise<string> {
    const owner = await this.#settings.owner(request);
    // Above all, the requests that have no user must not come to share one.
    if ((typeof owner === 'string' && owner !== '') || Number.isFinite(owner)) return String(owner);
    throw invalidOption("owner()'s result", 'a string that is not empty, or a number', owner);
  }

  async #probe(host: HostRequest, owner: OwnerFolders): Promise<ChunkResult<RawFile>> {
    const settings = this.#settings;
    // A cached answer would make the client skip a chunk that has since expired.
    if (host.res && !host.res.headersSent) host.res.setHeader('Cache-Control', 'no-store');
    const head = readHead(host);
    const chunk = settings.protocol.describe(head);
    checkClaims(settings, chunk);
    const stored = await probe(settings.store, this.#completeness, await findUpload(settings, owner, chunk), chunk);
    return { status: stored ? 200 : 204, ...NO_CHUNK, fields: head.fields };
  }

  async #cancel(host: HostRequest, owner: OwnerFolders): Promise<ChunkResult<RawFile>> {
    const head = readHead(host);
    await cancel(this.#settings, owner, this.#settings.protocol.identify(head));
    return { status: 200, ...NO_CHUNK, fields: head.fields };
  }

  async #deliver(host: HostRequest, owner: OwnerFolders): Promise<ChunkResult<RawFile>> {
    const settings = this.#settings;
    const { request } = host;
    let noted: Promise<void> | undefined;
    const body = await this.#readChunk(host, (chunk) => {
      noted = this.#noteRestart(owner, chunk);
    });
    const { fields } = body;
    const leaving = new AbortController();
    let settled = false;
    const unwatch = host.transport.onClose((reason) => settled || leaving.abort(reason()));
    try {
      const chunk = settings.protocol.describe(body);
      checkClaims(settings, chunk);
      checkBytes(settings, chunk, body.length);
      await validate(settings, chunk, { request, fields, signal: leaving.signal });
      await noted;
      const arrival: Arrival = {
        request,
        fields,
        chunk,
        body,
        facts: factsOf(chunk, body.digest, digestOfRequest(host, fields)),
        checkConnected: () => leaving.signal.throwIfAborted(),
      };
      const delivery = new Delivery(settings, this.#completeness, owner, arrival);
      const { file, receipt } = await delivery.run();
      return { status: 200, first: delivery.first, complete: !!receipt, file, receipt, fields };
    } finally {
      settled = true;
      unwatch?.();
      await (async () => body.staged.discard())().catch(process.emitWarning);
    }
  }

  /** While a first chunk's bytes arrive. A store that fails here fails again for the chunk itself. */
  async #noteRestart(owner: OwnerFolders, chunk: Chunk): Promise<void> {
    if (!startsFile(chunk)) return;
    await findUpload(this.#settings, owner, chunk)
      .then((found) => noteRestart(found, chunk, 'chunk'))
      .catch(() => {});
  }

  #sweepIfDue(): void {
    if (Date.now() < this.#nextSweep) return;
    const { store, expireAfter } = this.#settings;
    this.#nextSweep = Infinity;
    sweep(store)
      .catch(process.emitWarning)
      .finally(() => {
        this.#nextSweep = Date.now() + Math.min(expireAfter, HOUR);
      });
  }
}
