import type { Fields } from '../fields/fields.ts';
import { addFile } from '../files/added-file.ts';
import type { Files, FormFiles } from '../files/form-files.ts';
import { ReadableFile } from '../files/stored-file.ts';
import type { NewFile, RefusedFile, StoredFile } from '../spec/form-types.ts';
import { checkStorage, type FormPlan } from '../spec/plan.ts';
import type { Storage } from '../storage/storage-types.ts';
import { addFiles, forHandler } from '../upload/additions.ts';
import { ASYNC_DISPOSE } from '../upload/async-dispose.ts';
import type { Upload } from '../upload/upload.ts';

/** What `readForm` gives. Its public type is `Form`. */
export class FormResult {
  readonly fields: Fields;
  readonly files: Files;
  /** An own property only where files can be skipped, so that other forms' JSON does not have it. */
  declare readonly refused: readonly RefusedFile[];
  readonly #plan: FormPlan;
  readonly #upload: Upload;

  constructor(plan: FormPlan, fields: Fields, files: FormFiles, upload: Upload) {
    this.fields = fields;
    this.files = files.files;
    if (plan.skips) this.refused = files.refused;
    this.#plan = plan;
    this.#upload = upload;
  }

  static {
    Object.defineProperty(FormResult.prototype, ASYNC_DISPOSE, { value: FormResult.prototype.dispose });
    Object.defineProperty(FormResult.prototype, 'refused', { value: Object.freeze([]), writable: true });
  }

  add(name: string, file: NewFile, storage: Storage = this.#plan.storage): Promise<StoredFile> {
    return forHandler(this.#upload, () => addFile(this.#upload, name, file, storage, this.#plan.spec.hash));
  }

  save(storage: Storage): Promise<Files> {
    return forHandler(this.#upload, () => this.#save(storage));
  }

  keep(): Promise<void> {
    return this.#upload.keep();
  }

  dispose(): Promise<void> {
    return this.#upload.dispose();
  }

  discard(): Promise<void> {
    return this.#upload.discard();
  }

  async #save(storage: Storage): Promise<Files> {
    checkStorage("save()'s argument", storage);
    const readable = Object.values(this.files)
      .flat()
      .filter((file) => file instanceof ReadableFile);
    const copies = readable.map((file) => ReadableFile.copy(file, this.#upload, storage, file));
    const entries = await addFiles(this.#upload, storage, copies);
    const copyOf = new Map<StoredFile, StoredFile | undefined>(readable.map((file, at) => [file, entries[at].file]));
    const saved = (file: StoredFile) => copyOf.get(file) ?? file;
    const files: Files = Object.create(null);
    for (const [name, entry] of Object.entries(this.files)) {
      files[name] = Array.isArray(entry) ? entry.map(saved) : saved(entry);
    }
    return files;
  }
}
