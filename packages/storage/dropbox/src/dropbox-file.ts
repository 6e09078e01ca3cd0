import { randomUUID } from 'node:crypto';
import type { FormContext, ReceivedFile, StagedFile } from '@partwise/form';
import {
  ask,
  checkName,
  cleanupRequest,
  invalidForm,
  mayRemain,
  nameTaken,
  PartCutter,
  retry,
  StoreRequests,
  untilAborted,
} from '@partwise/form/internal';
import type { files } from 'dropbox';
import { isPathRefused, isUnanswered, tagsOf } from './api-errors.ts';
import type { DropboxLocation, DropboxStorageOptions } from './dropbox-types.ts';
import { lookUp, type OpenWrites, type Write } from './open-writes.ts';
import { type Call, withRetries } from './retries.ts';
import { UploadSession } from './upload-session.ts';

/** What one form's files share. */
interface Session<Request> {
  readonly settings: DropboxStorageOptions<Request> & { partSize: number; retries: number };
  readonly context: FormContext<Request>;
  /** In lower case, as Dropbox compares them. */
  readonly paths: Set<string>;
  readonly writes: OpenWrites;
  /** The bytes of small files that wait in memory for their paths. */
  held: number;
}

const ATTEMPTS = 3;
/** The names that Dropbox's help lists. It may refuse others too, such as some of Office's temporary files. */
const REFUSED_NAME = /\/(?:desktop\.ini|thumbs\.db|\.ds_store|\.dropbox(?:\.attr)?)$/;

function nameRefused(file: ReceivedFile): Error {
  const message = 'A file of this name cannot be stored. Rename it, or leave it out.';
  return invalidForm([{ code: 'FILE_REFUSED', reason: 'INVALID_NAME', message, path: [file.name] }]);
}

function locationOf({ path_display, id, rev }: files.FileMetadata, path: string): DropboxLocation {
  return { path: path_display ?? path, id, rev };
}

/**
 * A file waits for its commit in an upload session. One that is never finished needs no clean-up: it expires.
 * A small file waits in memory, so that it is not sent before its path has passed.
 */
export class DropboxFile<Request> implements StagedFile<DropboxLocation> {
  readonly commitOrder: StagedFile['commitOrder'];
  readonly ownWrite: StagedFile['write'] = this.write;
  /** Bytes are copied into a part's buffer before `write` settles, and the SDK sees only that. */
  readonly borrows = true;
  readonly #session: Session<Request>;
  readonly #upload: UploadSession;
  readonly #requests: StoreRequests;
  readonly #cutter: PartCutter;
  #body: Buffer | undefined;
  #path = '';
  /** Its entry in the form's paths. */
  #claimed = '';
  #modified = '';
  #replaced: files.FileMetadata | undefined;
  #write: Write | undefined;
  /** A finish got no answer, so it may have worked. */
  #inDoubt = false;

  constructor(session: Session<Request>) {
    const { settings, context } = session;
    const send = (bytes: Buffer) => this.#upload.send(bytes, this.#call);
    this.#session = session;
    // Not together: Dropbox takes one write to a folder tree at a time, and refuses the others.
    this.commitOrder = session.settings.overwrite ? 'last' : 'in-turn';
    this.#upload = new UploadSession(settings.client);
    this.#requests = new StoreRequests(context.signal);
    this.#cutter = new PartCutter({ sizeAt: () => settings.partSize, concurrency: 1, send }, context.signal);
  }

  write(bytes: Uint8Array): void | Promise<void> {
    return this.#cutter.write(bytes);
  }

  async end(): Promise<void> {
    this.#body = await this.#cutter.endOrHold(this.#session);
  }

  async prepare(file: ReceivedFile): Promise<void> {
    const { settings, context, paths } = this.#session;
    const name = settings.path ? checkName('path', await ask(settings.path, file, context), file) : randomUUID();
    // Without its slash, a name such as `id:…` or `ns:…` would reach a file or folder elsewhere.
    this.#path = name.replace(/^\/?/, '/');
    const folded = this.#path.normalize().toLowerCase();
    if (paths.has(folded)) throw nameTaken(file);
    paths.add(folded);
    this.#claimed = folded;
    if (REFUSED_NAME.test(folded)) throw nameRefused(file);
    if (this.#body) await this.#upload.send(this.#body, this.#call);
    this.#body = undefined;
  }

  async commit(file: ReceivedFile): Promise<DropboxLocation> {
    if (!this.#path) await this.prepare(file);
    const { settings } = this.#session;
    const tryOnce = async () => {
      // Looking first also keeps an older file with the same bytes from passing for ours after a lost response.
      const existing = settings.path && (await this.#lookUp(this.#call));
      if (existing && !settings.overwrite) throw nameTaken(file);
      this.#replaced = existing;
      return locationOf(this.#record(await this.#finish()).written, this.#path);
    };
    const isConflict = (error: unknown) => tagsOf(error).includes('conflict');
    const when = (error: unknown) =>
      Boolean(settings.overwrite) && isConflict(error) && tagsOf(error).at(-1) === 'file';
    return retry(tryOnce, { attempts: ATTEMPTS, when }).catch((error) => {
      if (isPathRefused(error)) throw nameRefused(file);
      throw isConflict(error) ? nameTaken(file, error) : error;
    });
  }

  async adopt(): Promise<DropboxLocation | undefined> {
    const existing = await this.#lookUp(this.#call);
    return existing?.content_hash === this.#upload.contentHash ? locationOf(existing, this.#path) : undefined;
  }

  async discard(): Promise<void> {
    this.#session.paths.delete(this.#claimed);
    await this.#cutter.stop();
    await this.#undo().catch((error) => Promise.reject(mayRemain(this.#location(), error)));
    this.#requests.throwIfAbandoned(this.#location());
  }

  confirm(): void {
    if (this.#write) this.#session.writes.confirm(this.#write);
  }

  remove(): Promise<void> {
    return this.discard();
  }

  /** For requests that leave no trace, and so can be dropped when the form fails. */
  readonly #call: Call = (request) => {
    const { settings, context } = this.#session;
    return untilAborted(withRetries(request, settings.retries, context.signal), context.signal);
  };

  readonly #cleanupCall: Call = (request) =>
    cleanupRequest((signal) => withRetries(request, this.#session.settings.retries, signal));

  async #finish(): Promise<files.FileMetadata> {
    const { settings, context } = this.#session;
    this.#modified = new Date().toISOString().replace(/\.\d+/, '');
    const commit: files.CommitInfo = {
      path: this.#path,
      mode: this.#replaced ? { '.tag': 'update', update: this.#replaced.rev } : { '.tag': 'add' },
      // Otherwise an older file with the same bytes counts as written, and a rollback would delete it.
      strict_conflict: true,
      client_modified: this.#modified,
    };
    const finish = () =>
      this.#requests
        .run(() => this.#upload.finish(commit))
        .catch((error) => {
          this.#inDoubt ||= isUnanswered(error);
          throw error;
        });
    try {
      return await withRetries(finish, settings.retries, context.signal);
    } catch (error) {
      const current = this.#inDoubt ? await this.#lookUp(this.#call) : undefined;
      if (current && this.#isOurs(current)) return current;
      throw error;
    }
  }

  #lookUp(call: Call): Promise<files.FileMetadata | undefined> {
    return lookUp(this.#session.settings.client, this.#path, call);
  }

  /** For a finish that was never answered. */
  #isOurs({ rev, content_hash, client_modified }: files.FileMetadata): boolean {
    return (
      rev !== this.#replaced?.rev && content_hash === this.#upload.contentHash && client_modified === this.#modified
    );
  }

  #record(written: files.FileMetadata): Write {
    this.#write = { path: this.#path, written, replaced: this.#replaced };
    this.#inDoubt = false;
    this.#session.writes.add(this.#write);
    return this.#write;
  }

  #location(): object {
    const replaced = this.#write ? this.#write.replaced : this.#replaced;
    return { path: this.#path, ...(replaced && { replacedRev: replaced.rev }) };
  }

  async #undo(): Promise<void> {
    const current = this.#inDoubt ? await this.#lookUp(this.#cleanupCall) : undefined;
    if (current && this.#isOurs(current)) this.#record(current);
    if (this.#write) await this.#session.writes.takeBack(this.#write, this.#cleanupCall);
    this.#write = undefined;
  }
}
