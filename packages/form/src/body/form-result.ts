import type { Fields } from '../fields/fields.ts';
import { addFile } from '../files/added-file.ts';
import type { Files, FormFiles } from '../files/form-files.ts';
import { ReadableFile } from '../files/stored-file.ts';
import type { NewFile, RefusedFile, StoredFile } from '../spec/form-types.ts';
import { checkStorage, type FormPlan } from '../spec/plan.ts';
import { ASYNC_DISPOSE } from '../storage/lifetime.ts';
import type { Storage } from '../storage/storage-types.ts';
import type { Transaction } from '../storage/transaction.ts';

/** What `readForm` gives. Its public type is `Form`. */
export class FormResult {
  readonly fields: Fields;
  readonly files: Files;
  /** An own property only where files can be skipped, so that other forms' JSON does not have it. */
  declare readonly refused: readonly RefusedFile[];
  readonly #plan: FormPlan;
  readonly #transaction: Transaction;

  constructor(plan: FormPlan, fields: Fields, files: FormFiles, transaction: Transaction) {
    this.fields = fields;
    this.files = files.files;
    if (plan.skips) this.refused = files.refused;
    this.#plan = plan;
    this.#transaction = transaction;
  }

  static {
    Object.defineProperty(FormResult.prototype, ASYNC_DISPOSE, { value: FormResult.prototype.dispose });
    Object.defineProperty(FormResult.prototype, 'refused', { value: Object.freeze([]), writable: true });
  }

  add(name: string, file: NewFile, storage: Storage = this.#plan.storage): Promise<StoredFile> {
    // Not async: that would hide from `FileSet.extend` which promise the app holds.
    try {
      return addFile(this.#transaction, name, file, storage, this.#plan.spec.hash);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  async save(storage: Storage): Promise<Files> {
    checkStorage("save()'s argument", storage);
    const readable = Object.values(this.files)
      .flat()
      .filter((file) => file instanceof ReadableFile);
    const { context, files: own } = this.#transaction;
    const copying = ReadableFile.copy(readable, storage, own.lifetime, context).then((saved) => {
      own.addCopies(saved);
      return saved.entries.map(({ file }) => file as StoredFile);
    });
    const copies = await own.lifetime.hold(copying);
    const copyOf = new Map<StoredFile, StoredFile>(readable.map((file, index) => [file, copies[index]]));
    const saved = (file: StoredFile) => copyOf.get(file) ?? file;
    const files: Files = Object.create(null);
    for (const [name, entry] of Object.entries(this.files)) {
      files[name] = Array.isArray(entry) ? entry.map(saved) : saved(entry);
    }
    return files;
  }

  dispose(): Promise<void> {
    return this.#transaction.files.dispose();
  }

  discard(): Promise<void> {
    return this.#transaction.files.discard();
  }
}
