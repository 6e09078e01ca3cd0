import { createHash, type Hash } from 'node:crypto';
import type { BigIntStats } from 'node:fs';
import { rmdir, stat } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import type { MultipartError } from '@partwise/core';
import { quote, refusal } from '@partwise/core/internal';
import { andThen, type Step } from '../maybe-async.ts';
import type { ReceivedFile } from '../storage-types.ts';
import { ANYONE_UNDER_UMASK, type Destination, DiskFile, type DiskLocation } from './disk-file.ts';
import { hasCode, statsOf, syncPath, whileVanishing } from './file-system.ts';
import { makeDirectories, pathIn, splitName } from './names.ts';
import { Placement, type Source } from './placement.ts';
import { type Digest, findCopy, type Identity } from './reading.ts';
import { StagingFile } from './staging-file.ts';

export interface NamedDestination extends Destination {
  readonly ifTaken: 'refuse' | 'overwrite' | 'dedupe';
}

/** What a file needs of its form until the commit. It lets go then, so that a kept file does not keep the request. */
export interface Naming {
  name(file: ReceivedFile): string | Promise<string>;
  /** For each path that the form has asked for, the file that asked first. */
  readonly asked: Map<string, NamedFile>;
  /** The entries that the form has placed, which even `overwrite` does not replace. */
  readonly placed: Identity[];
}

const OWN_HASH = 'sha256';
/** A client cannot make two files that have the same digest. */
const STRONG_HASH = /^(?:sha-?(?:256|384|512)|sha3-|blake2)/i;

/** A file whose name the app chooses. */
export class NamedFile extends DiskFile {
  declare readonly destination: NamedDestination;
  readonly commitOrder: 'in-turn' | 'last';
  readonly #createdDirectories: string[] = [];
  #naming: Naming | undefined;
  #hash: Hash | undefined;
  /** The algorithm of the file's own `hash`, if that serves as its digest. */
  #sharedAlgorithm: string | undefined;
  #digest: Digest | undefined;
  /** A file that `prepare` has found to have the same bytes. */
  #knownCopy: BigIntStats | undefined;
  #placement: Placement | undefined;
  #adopted = false;
  #key = '';
  #levels: string[] = [];
  /** Staged a second time, beside a target that is on another filesystem. */
  #copy: StagingFile | undefined;

  constructor(destination: NamedDestination, naming: Naming) {
    super(destination, destination.ifTaken === 'refuse');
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

  prepare(file: ReceivedFile): Step {
    if (!this.#placement) return andThen((this.#naming as Naming).name(file), (name) => this.#takeName(file, name));
  }

  override async commit(file: ReceivedFile): Promise<DiskLocation> {
    if (!this.#placement) await this.prepare(file);
    const placement = this.#placement as Placement;
    const { placed } = this.#naming as Naming;
    const isPlaced = await this.#place(placement, placed);
    if (!isPlaced && !(this.destination.ifTaken === 'dedupe' && (await this.#share(placement))))
      throw this.#taken(file);
    if (placement.mark) placed.push(placement.mark.stats);
    if (this.isStaged || this.destination.fsync) await this.#tidy();
    return this.#finish(placement);
  }

  async adopt(): Promise<DiskLocation | undefined> {
    const placement = this.#placement;
    if (!placement || !(await this.#share(placement))) return undefined;
    this.#adopted = true;
    await this.#tidy();
    return this.#finish(placement);
  }

  override async discard(): Promise<void> {
    this.#naming = undefined;
    try {
      if (this.destination.ifTaken !== 'dedupe' && !this.#adopted) await this.#placement?.undo();
    } finally {
      await this.#copy?.remove();
      await super.discard();
    }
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
    const segments = splitName(name);
    const path = pathIn(directory, segments.join(sep));
    this.#placement = new Placement(path);
    this.#key = segments.join('/');
    this.#levels = segments.slice(0, -1);
    if (ifTaken === 'overwrite') this.#digest = this.#digestOf(file);
    const { asked } = this.#naming as Naming;
    const first = asked.get(path);
    if (!first) asked.set(path, this);
    // A name that replaces nothing is tried at once, and that says all there is to know.
    if (ifTaken === 'refuse') return;
    return this.#inDirectory(() => this.#looksFree(path, first)).then((isFree) => {
      if (!isFree) throw this.#taken(file);
    });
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
  async #looksFree(path: string, first: NamedFile | undefined): Promise<boolean> {
    const { directory, ifTaken } = this.destination;
    const existing = await statsOf(path);
    if (ifTaken === 'dedupe') {
      const other = existing ? path : await first?.stagedPath();
      if (other === undefined) return true;
      this.#knownCopy = await findCopy(this.staging.path, other);
      return this.#knownCopy !== undefined;
    }
    if (first || existing?.isDirectory()) return false;
    if (this.#levels.length > 0) {
      const [here, there] = await Promise.all([stat(directory), stat(dirname(path)).catch(() => undefined)]);
      if (there && here.dev !== there.dev) await this.#stageBeside(path);
    }
    return true;
  }

  #place(placement: Placement, placed: readonly Identity[]): Promise<boolean> {
    return this.#inDirectory(async () => {
      const stats = this.isHeld && (await this.storeHeld(placement.target, true));
      if (typeof stats === 'object') {
        placement.mark = { stats, digest: undefined };
        return true;
      }
      try {
        const source = await this.#source();
        const replaces = this.destination.ifTaken === 'overwrite';
        return await (replaces ? placement.replace(source, placed) : placement.claim(source));
      } catch (error) {
        if (!hasCode(error, 'EXDEV') || this.#copy) throw error;
        await this.#stageBeside(placement.target);
        return this.#place(placement, placed);
      }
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

  async #source(): Promise<Source> {
    const { path } = this.#copy ?? this.staging;
    return { path, stats: await stat(path, { bigint: true }), digest: this.#digest };
  }

  async #stageBeside(target: string): Promise<void> {
    const { path, stats } = await this.#source();
    this.#copy = new StagingFile(dirname(target), ANYONE_UNDER_UMASK);
    await this.#copy.copy(path, Number(stats.size));
    await this.#copy.end(this.destination.fsync);
  }

  /** Takes the file that has the name for ours, if it has the same bytes. */
  async #share(placement: Placement): Promise<boolean> {
    const stats = await findCopy(this.staging.path, placement.target, this.#knownCopy);
    if (!stats) return false;
    placement.mark = { stats, digest: this.#digest };
    if (this.destination.fsync) await syncPath(placement.target);
    return true;
  }

  async #tidy(): Promise<void> {
    await this.#copy?.remove();
    await super.discard();
    const { directory, fsync } = this.destination;
    // Every level: another form may have made one, and not flushed it yet.
    for (let depth = this.#levels.length; fsync && depth >= 0; depth--) {
      await syncPath(join(directory, ...this.#levels.slice(0, depth)));
    }
  }

  #finish({ target }: Placement): DiskLocation {
    this.#naming = undefined;
    return { path: target, key: this.#key };
  }
}
