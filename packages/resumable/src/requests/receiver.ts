import { invalidOption } from '@partwise/core/internal';
import type { RawFile } from '@partwise/form';
import { KeyTurns } from '@partwise/form/internal';
import { type Arrival, factsOf } from '../delivery/arrival.ts';
import { Delivery } from '../delivery/delivery.ts';
import { withClientStatus } from '../delivery/failures.ts';
import { invalid } from '../errors.ts';
import { checkBytes, checkClaims } from '../protocols/claims.ts';
import type { Chunk } from '../protocols/protocol.ts';
import type { ChunkResult } from '../resumable-types.ts';
import { HOUR, type Settings } from '../settings.ts';
import { Completeness } from '../uploads/completeness.ts';
import type { Address } from '../uploads/find-upload.ts';
import { digestOfText, foldersOf } from '../uploads/keys.ts';
import { isFirst, isLast } from '../uploads/layout.ts';
import { sweep } from '../uploads/sweep.ts';
import { announce } from './announcement.ts';
import { cancel } from './cancel.ts';
import { chunkReader, readHead } from './chunk-body.ts';
import type { HostRequest } from './host-request.ts';
import { maySkip } from './probe.ts';
import { validate } from './validation.ts';

const NO_CHUNK = { first: false, complete: false, file: undefined, receipt: undefined };

function pathOf({ url, res }: HostRequest): string {
  return res ? url.split('?')[0] : new URL(url).pathname;
}

/** A file that comes whole needs no name to tell it from others: its bytes do. */
function identified(chunk: Chunk, digest: string): Chunk {
  if (!chunk.reusableId || !isFirst(chunk) || !isLast(chunk)) return chunk;
  return { ...chunk, id: `${chunk.id}/${digest}`, identifier: chunk.identifier ?? chunk.id, reusableId: false };
}

/** Reads one route's requests, as probes, chunks or cancels. */
export class Receiver {
  readonly #settings: Settings;
  readonly #completeness: Completeness;
  readonly #readChunk: ReturnType<typeof chunkReader>;
  /** A chunk is decided after the announcements that reached this process before it, however slow the store is. */
  readonly #announcements = new KeyTurns();
  #nextSweep = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#completeness = new Completeness(settings.store);
    this.#readChunk = chunkReader(settings);
  }

  async receive(host: HostRequest): Promise<ChunkResult<RawFile>> {
    const { protocol } = this.#settings;
    const { method } = host;
    const folders = foldersOf(digestOfText(await this.#ownerOf(host.request)));
    const address = { folders, route: digestOfText(pathOf(host)) };
    try {
      if (protocol.probes && /^(?:GET|HEAD)$/.test(method)) return await this.#probe(host, address);
      if (/^(?:POST|PUT|PATCH)$/.test(method)) return await this.#deliver(host, address);
      if (method === 'DELETE') return await this.#cancel(host, address);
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

  async #probe(host: HostRequest, address: Address): Promise<ChunkResult<RawFile>> {
    const settings = this.#settings;
    // A cached answer would make the client skip a chunk that has since expired.
    if (host.res && !host.res.headersSent) host.res.setHeader('Cache-Control', 'no-store');
    const head = readHead(host);
    const chunk = settings.protocol.describe(head);
    checkClaims(settings, chunk);
    const ask = () => announce(settings, address, chunk, 'probe');
    // Under an identifier, a probe for a later chunk changes nothing, so nothing need wait for it.
    const found = await (chunk.reusableId || isFirst(chunk) ? this.#inTurn(address, chunk, ask) : ask());
    const stored = await maySkip(settings.store, this.#completeness, found, chunk);
    return { status: stored ? 200 : 204, ...NO_CHUNK, fields: head.fields };
  }

  async #cancel(host: HostRequest, address: Address): Promise<ChunkResult<RawFile>> {
    const head = readHead(host);
    const receipt = await cancel(this.#settings, address, this.#settings.protocol.identify(head));
    return { status: receipt ? 409 : 200, ...NO_CHUNK, complete: !!receipt, receipt, fields: head.fields };
  }

  async #deliver(host: HostRequest, address: Address): Promise<ChunkResult<RawFile>> {
    const settings = this.#settings;
    const { request } = host;
    const body = await this.#readChunk(host, (chunk) => this.#announceHead(address, chunk));
    const { fields } = body;
    const leaving = new AbortController();
    let settled = false;
    const unwatch = host.transport.onClose((reason) => settled || leaving.abort(reason()));
    try {
      const chunk = identified(settings.protocol.describe(body), body.digest);
      checkClaims(settings, chunk);
      checkBytes(settings, chunk, body.length);
      await validate(settings, chunk, { request, fields, signal: leaving.signal });
      await this.#inTurn(address, chunk, async () => {});
      const asked = digestOfText(pathOf(host), JSON.stringify(fields, Object.keys(fields).sort()));
      const facts = factsOf(settings.protocol, chunk, body.digest, asked);
      const arrival: Arrival = { request, fields, address, chunk, body, facts, signal: leaving.signal };
      const delivery = new Delivery(settings, this.#completeness, arrival);
      const { file, receipt } = await delivery.run();
      return { status: 200, first: delivery.first, complete: !!receipt, file, receipt, fields };
    } finally {
      settled = true;
      unwatch?.();
      await (async () => body.staged.discard())().catch(process.emitWarning);
    }
  }

  /** While a first chunk's bytes arrive. A store that fails here fails again for the chunk itself. */
  #announceHead(address: Address, chunk: Chunk): void {
    if (!isFirst(chunk) || isLast(chunk)) return;
    this.#inTurn(address, chunk, () => announce(this.#settings, address, chunk, 'head')).catch(() => {});
  }

  #inTurn<Result>({ folders, route }: Address, { id }: Chunk, task: () => Promise<Result>): Promise<Result> {
    return this.#announcements.take(`${folders.logs}/${route}/${id}`, undefined, task);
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
