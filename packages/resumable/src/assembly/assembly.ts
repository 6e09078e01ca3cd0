import { isDeepStrictEqual } from 'node:util';
import { MultipartError } from '@partwise/core';
import type { RawFile, ReceivedFile, StagedFile, Storage } from '@partwise/form';
import { invalid } from '../errors.ts';
import { dueLength, fileInfo } from '../protocols/claims.ts';
import type { Receipt } from '../resumable-types.ts';
import type { Settings } from '../settings.ts';
import type { LocatedChunks } from '../stores/chunk-store.ts';
import { storeFailed } from '../stores/store-errors.ts';
import { forget } from '../uploads/forgetting.ts';
import { type Piece, parseRange } from '../uploads/layout.ts';
import { deadline, NOTICE_TIME, type State } from '../uploads/upload-log.ts';
import type { Lease } from './lease.ts';
import { sizeOf, transfer } from './transfer.ts';

/** What the storage's hooks are told. */
export interface HookContext {
  readonly request: unknown;
  readonly fields: Record<string, unknown>;
}

function takenOver(): MultipartError {
  return new MultipartError('ABORTED', 'Another request has taken over the assembly.');
}

function receiptFor(id: string, file: ReceivedFile, location: unknown): Receipt {
  const { filename, mediaType, detectedType, acceptedType, extension, size, hash } = file;
  const receipt = { id, filename, mediaType, detectedType, acceptedType, extension, size, hash, location };
  return JSON.parse(JSON.stringify(receipt, (_key, value) => (typeof value === 'bigint' ? String(value) : value)));
}

/** One attempt to put an upload's chunks through the file rule and into the storage. */
export class Assembly {
  /** Set if this attempt is the one that completed the upload. */
  receipt: Receipt | undefined;
  /** The file is committed, and the log may or may not say so. It must stay, since a retry may be told it is there. */
  inDoubt = false;
  readonly #settings: Settings;
  readonly #lease: Lease;
  readonly #state: State;
  #digests: State['digests'];

  constructor(settings: Settings, lease: Lease, state: State) {
    this.#settings = settings;
    this.#lease = lease;
    this.#state = state;
  }

  /** Nothing aborts it. If the client has left, its retry finds the work done. */
  async run(
    folder: string,
    pieces: Piece[],
    digests: State['digests'],
    { request, fields }: HookContext,
  ): Promise<RawFile> {
    this.#digests = digests;
    const { plan } = this.#settings;
    const { claims, mediaType } = this.#state;
    const chunks = await this.#locate(folder, pieces);
    const storage = this.#fencedStorage(plan.rule.storage);
    return transfer(chunks, pieces, {
      plan: { ...plan, rule: { ...plan.rule, storage } },
      info: fileInfo(claims, mediaType),
      request,
      fields,
      checkWanted: () => {
        if (this.#lease.lost) throw takenOver();
      },
    });
  }

  /** Holds the stored chunks' sizes against what the client said, before the storage sees anything. */
  async #locate(folder: string, pieces: Piece[]): Promise<LocatedChunks> {
    const { claims, ranges } = this.#state;
    const { store } = this.#settings;
    const names = pieces.map(({ name }) => name);
    const chunks = await store.locate(folder, names);
    const damaged = names.filter((name, index) => {
      const size = chunks.sizes[index];
      const { start, end } = parseRange(name);
      return size !== undefined && size !== (ranges ? end - start : (dueLength(claims, start) ?? size));
    });
    // Without them, a client that asks or starts again can mend the upload.
    if (damaged.length > 0) await store.remove(folder, damaged);
    const lacking = damaged[0] ?? names.find((_name, index) => chunks.sizes[index] === undefined);
    if (lacking) storeFailed(new Error(`The stored chunk ${folder}/${lacking} is missing or has the wrong size.`));
    const size = sizeOf(chunks, pieces);
    if (size !== (claims.size ?? size)) throw invalid('', `The chunks have ${size} bytes, not ${claims.size}.`);
    return chunks;
  }

  #fencedStorage(inner: Storage): Storage {
    return {
      open: (context, limits) => {
        const session = inner.open(context, limits);
        return { stage: (file) => this.#fenced(session.stage(file)) };
      },
    };
  }

  /** The log's changes go inside the commit, so that losing one rolls the storage back as any failed form does. */
  #fenced(staged: StagedFile): StagedFile {
    const write = staged.write.bind(staged);
    // With no `flush`, a commit is lasting by itself, and so before the log says that it is done.
    return {
      write,
      ownWrite: staged.ownWrite === staged.write ? write : undefined,
      borrows: staged.borrows,
      copyFrom: staged.copyFrom?.bind(staged),
      willBeHashed: staged.willBeHashed?.bind(staged),
      end: () => staged.end(),
      commit: (file) => this.#commit(staged, file),
      discard: () => (this.inDoubt ? staged.confirm?.() : staged.discard()),
      confirm: staged.confirm?.bind(staged),
      remove: staged.remove && (() => this.#remove(staged)),
      dispose: staged.dispose?.bind(staged),
      read: staged.read?.bind(staged),
    };
  }

  /** The receipt goes first, so that no retry is told of a file that is gone. */
  async #remove(staged: StagedFile): Promise<void> {
    await forget(this.#settings, { id: this.#state.token });
    await staged.remove?.();
  }

  async #commit(staged: StagedFile, file: ReceivedFile): Promise<unknown> {
    if (!(await this.#lease.renew({ committing: true }))) throw takenOver();
    const location = await this.#commitOrAdopt(staged, file);
    const receipt = receiptFor(this.#state.token, file, location);
    const { rememberFor } = this.#settings;
    // The client of a file that this one has replaced may yet go on, and must then be stopped.
    const expires = deadline(this.#state.shared === 'replaced' ? Math.max(rememberFor, NOTICE_TIME) : rememberFor);
    this.inDoubt = true;
    const { won, state } = await this.#lease.finish({ phase: 'done', expires, receipt, digests: this.#digests });
    // After a stall so long that the log has moved on, nothing says whether the winner has adopted this file.
    this.inDoubt = state?.token !== this.#state.token || state.phase === 'closed';
    if (won) this.receipt = receipt;
    // Under a fixed name the winner's file and ours are one, and a rollback would take it away.
    else if (!state?.receipt || !isDeepStrictEqual(state.receipt.location, receipt.location)) throw takenOver();
    return location;
  }

  async #commitOrAdopt(staged: StagedFile, file: ReceivedFile): Promise<unknown> {
    try {
      return await staged.commit(file);
    } catch (error) {
      // The same file may be there from an attempt that crashed, or from the upload that this one repeats.
      const { committing, earlier } = this.#state;
      const mayBeOurs = (committing || earlier) && error instanceof MultipartError && error.code === 'CONFLICT';
      const location = mayBeOurs ? await staged.adopt?.(file) : undefined;
      if (location === undefined) throw error;
      return location;
    }
  }
}
