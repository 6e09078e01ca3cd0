import { createHash, type Hash } from 'node:crypto';
import type { BigIntStats } from 'node:fs';
import { rmdir, stat } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import type { MultipartError } from '@partwise/core';
import { quote, refusal } from '@partwise/core/internal';
import { andThen, type Step } from '../maybe-async.ts';
import type { ReceivedFile } from '../storage-types.ts';
import { type Destination, DiskFile, type DiskLocation } from './disk-file.ts';
import { hasCode, statsOf, whileVanishing } from './file-system.ts';
import { anchorFolder } from './folders.ts';
import type { FormNames } from './form-names.ts';
import { makeDirectories, pathIn, splitName, unusableName } from './names.ts';
import { Placement } from './placement.ts';
import { type Digest, findCopy, type Identity } from './reading.ts';
import { Spool } from './spool.ts';
import { flushFolder } from './writer/writer.ts';

export interface NamedDestination extends Destination {
  readonly ifTaken: 'refuse' | 'overwrite' | 'dedupe';
  /** Whether its latest file was stored, so that the directory is likely to be there. */
  isInUse: boolean;
  /** Shared by its `Placement`s. */
  readonly steadyDevices: Set<bigint>;
}

type Naming = (file: ReceivedFile) => string | Promise<string>;

const OWN_HASH = 'sha256';
/** A client cannot make two files that have the same digest. */
const STRONG_HASH = /^(?:sha-?(?:256|384|512)|sha3-|blake2)/i;

/** A file whose name the app chooses. */
export class NamedFile extends DiskFile {
  declare readonly destination: NamedDestination;
  readonly commitOrder: 'in-turn' | 'last';
  readonly #createdDirectories: string[] = [];
  /** Let go of at the commit, so that a kept file does not keep the request. */
  #naming: Naming | undefined;
  #hash: Hash | undefined;
  /** The algorithm of the file's own `hash`, if that serves as its digest. */
  #sharedAlgorithm: string | undefined;
  #digest: Digest | undefined;
  /** A file that `prepare` has found to have the same bytes. */
  #knownCopy: BigIntStats | undefined;
  #placement: Placement | undefined;
  #adopted = false;
  /** Who flushes the folders after the commit: the commit itself, unless the form has shown that it calls `flush`. */
  #folders: 'at-commit' | 'at-flush' | 'due' = 'at-commit';
  #placed: Identity | undefined;
  #key = '';
  #levels: string[] = [];
  /** Staged a second time, beside a target that is on another filesystem. */
  #copy: Spool | undefined;

  constructor(destination: NamedDestination, names: FormNames, naming: Naming) {
    super(destination, names);
    this.#naming = naming;
    // In turn, a hook that looks for a free name sees the form's earlier files.
    this.commitOrder = destination.ifTaken === 'refuse' ? 'in-turn' : 'last';
  }

  willBeHashed(algorithm: string): void {
    if (STRONG_HASH.test(algorithm)) this.#sharedAlgorithm = algorithm;
  }

  override write(bytes: Uint8Array): void | Promise<void> {
    if (this.destination.ifTaken === 'overwrite' && !this.#sharedAlgorithm) {
      this.#hash = (this.#hash ?? createHash(OWN_HASH)).update(bytes);
    }
    return super.write(bytes);
  }

  override flush(): Step {
    const isDue = this.#folders === 'due';
    this.#folders = 'at-flush';
    return isDue ? this.#flushFolders() : super.flush();
  }

  prepare(file: ReceivedFile): Step {
    if (this.#placement) return;
    // Staging makes the directory, which the hook may look into. A name that replaces nothing needs no more than that.
    const { ifTaken, isInUse } = this.destination;
    return andThen(ifTaken === 'refuse' && isInUse ? undefined : this.spool.stage(), () =>
      andThen((this.#naming as Naming)(file), (name) => this.#takeName(file, name)),
    );
  }

  override async commit(file: ReceivedFile): Promise<DiskLocation> {
    if (!this.#placement) await this.prepare(file);
    const placement = this.#placement as Placement;
    const isPlaced = await this.#place(file, placement);
    if (!isPlaced && !(this.destination.ifTaken === 'dedupe' && (await this.#share(placement))))
      throw this.#taken(file);
    this.#placed = placement.mark?.stats;
    if (this.#placed) this.names.placed.push(this.#placed);
    this.destination.isInUse = true;
    const tidying = this.#removeStaged();
    if (tidying) await tidying;
    if (this.#folders === 'at-flush') this.#folders = 'due';
    else if (this.destination.fsync) await this.#flushFolders();
    return this.#finish(placement);
  }

  async adopt(): Promise<DiskLocation | undefined> {
    const placement = this.#placement;
    if (!placement || !(await this.#share(placement))) return undefined;
    this.#adopted = true;
    await this.#removeStaged();
    await this.#flushFolders();
    return this.#finish(placement);
  }

  override async discard(): Promise<void> {
    this.#naming = undefined;
    this.destination.isInUse = false;
    const placement = this.#placement;
    const takesBack = placement?.mark && this.destination.ifTaken !== 'dedupe' && !this.#adopted;
    try {
      if (this.destination.ifTaken !== 'dedupe' && !this.#adopted) await placement?.undo();
    } finally {
      await this.#removeStaged();
    }
    this.#freeName();
    // The file is gone whether or not this works.
    if (takesBack && this.destination.fsync) await flushFolder(dirname(placement.target)).catch(() => {});
    // One that is not empty holds another form's files by now.
    for (const directory of this.#createdDirectories.splice(0).reverse()) await rmdir(directory).catch(() => {});
  }

  confirm(): Promise<void> | undefined {
    return this.#placement?.confirm();
  }

  override read(): AsyncIterable<Uint8Array> {
    return this.#placement && !this.#naming ? this.#placement.read() : super.read();
  }

  #takeName(file: ReceivedFile, name: unknown): Step {
    const { directory, ifTaken } = this.destination;
    const segments = splitName(name, file);
    const path = pathIn(directory, segments.join(sep));
    this.#placement = new Placement(path, this.names, this.destination.steadyDevices);
    this.#key = segments.join('/');
    this.#levels = segments.slice(0, -1);
    if (ifTaken === 'overwrite') this.#digest = this.#digestOf(file);
    const first = this.names.owners.get(path);
    if (!first) this.names.owners.set(path, this.spool);
    // A name that replaces nothing is tried at once, and that says all there is to know.
    if (ifTaken === 'refuse') return this.#levels.length > 0 ? this.spool.stage() : undefined;
    return this.#inDirectory(() => this.#looksFree(path, first)).then(
      (isFree) => {
        if (!isFree) throw this.#taken(file);
      },
      (error) => this.#failed(file, error),
    );
  }

  #freeName(): void {
    const { owners, placed } = this.names;
    const path = this.#placement?.target ?? '';
    if (owners.get(path) === this.spool) owners.delete(path);
    if (this.#placed) placed.splice(placed.lastIndexOf(this.#placed), 1);
    this.#placed = undefined;
  }

  #digestOf({ hash }: ReceivedFile): Digest | undefined {
    if (this.#sharedAlgorithm && hash) return { algorithm: this.#sharedAlgorithm, hex: hash };
    return this.#hash && { algorithm: OWN_HASH, hex: this.#hash.digest('hex') };
  }

  #taken(file: ReceivedFile): MultipartError {
    const advice = this.destination.ifTaken === 'refuse' ? ', or set overwrite to replace older files' : '';
    return refusal('CONFLICT', `The name ${quote(this.#key)} is already taken. Use another name${advice}.`, {
      field: file.name,
      filename: file.filename,
    });
  }

  /** Finds whatever would stop the commit, while no file of the form has replaced anything or become shared. */
  async #looksFree(path: string, first: Spool | undefined): Promise<boolean> {
    const { directory, ifTaken } = this.destination;
    const existing = await statsOf(path);
    if (ifTaken === 'dedupe') {
      const other = existing ? path : first?.path;
      if (other === undefined) return true;
      this.#knownCopy = await findCopy(this.spool.path, other);
      return this.#knownCopy !== undefined;
    }
    if (first || existing?.isDirectory()) return false;
    if (this.#levels.length > 0) {
      const [here, there] = await Promise.all([stat(directory), stat(dirname(path)).catch(() => undefined)]);
      if (there && here.dev !== there.dev) await this.#stageBeside(path);
    }
    return true;
  }

  #place(file: ReceivedFile, placement: Placement): Promise<boolean> {
    const { fsync, ifTaken } = this.destination;
    const source = { spool: this.#copy ?? this.spool, digest: this.#digest, fsync };
    const placing = this.#inDirectory(() =>
      ifTaken === 'overwrite' ? placement.replace(source) : placement.claim(source),
    );
    return placing.catch(async (error) => {
      if (!hasCode(error, 'EXDEV') || this.#copy) this.#failed(file, error);
      await this.#stageBeside(placement.target);
      return this.#place(file, placement);
    });
  }

  /** Runs a step once the name's directories exist. False if a file is in their way. */
  #inDirectory(step: () => Promise<boolean>): Promise<boolean> {
    if (this.#levels.length === 0) return step();
    const { directory } = this.destination;
    return whileVanishing(
      async () => (await makeDirectories(directory, this.#levels, this.#createdDirectories)) && step(),
    );
  }

  #failed(file: ReceivedFile, error: unknown): never {
    throw hasCode(error, 'ENAMETOOLONG') ? unusableName(file, this.#key, 'too long for the filesystem') : error;
  }

  async #stageBeside(target: string): Promise<void> {
    const { path } = this.spool;
    this.#copy = new Spool({ directory: dirname(target), fsync: this.destination.fsync });
    await this.#copy.copy(path, (await stat(path)).size);
    await this.#copy.stage();
  }

  /** Takes the file that has the name for ours, if it has the same bytes. */
  async #share(placement: Placement): Promise<boolean> {
    const stats = await findCopy(this.spool.path, placement.target, this.#knownCopy);
    if (!stats) return false;
    placement.mark = { stats, digest: this.#digest };
    // As a folder is, since it may be read-only or another user's.
    if (this.destination.fsync) await flushFolder(placement.target);
    return true;
  }

  #removeStaged(): Step {
    return andThen(this.#copy?.remove(), () => this.spool.remove());
  }

  /** Every level: another form may have made one, and not flushed it yet. */
  #flushFolders(): Step {
    const { directory, fsync } = this.destination;
    if (!fsync) return;
    const below = this.#levels.map((_, depth) => join(directory, ...this.#levels.slice(0, depth + 1)));
    return Promise.all([...[directory, ...below].map(flushFolder), anchorFolder(directory)]).then(() => {});
  }

  #finish({ target }: Placement): DiskLocation {
    this.#naming = undefined;
    return { path: target, key: this.#key };
  }
}
