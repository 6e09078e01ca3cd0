import type { StagedFile } from '../storage/storage-types.ts';

async function dispose(staged: StagedFile): Promise<void> {
  await staged.dispose?.();
}

// Older compatibility dates of workerd have no registry, and no process that lives long enough to need one.
const registry =
  globalThis.FinalizationRegistry &&
  new FinalizationRegistry<StagedFile>((staged) => dispose(staged).catch((error) => process.emitWarning(error)));

/** Disposes a temp file that the app has forgotten, once `shared` has been collected: its form and each of that form's files refer to that. */
export function disposeWhenCollected(shared: object, staged: StagedFile): void {
  registry?.register(shared, staged, staged);
}

export function cancelBackstop(staged: StagedFile): void {
  registry?.unregister(staged);
}
