import type { Lifetime } from './lifetime.ts';
import type { StagedFile } from './storage-types.ts';

async function dispose(staged: StagedFile): Promise<void> {
  await staged.dispose?.();
}

// Older compatibility dates of workerd have no registry, and no process that lives long enough to need one.
const registry =
  globalThis.FinalizationRegistry &&
  new FinalizationRegistry<StagedFile>((staged) => dispose(staged).catch((error) => process.emitWarning(error)));

/** Disposes a temp file that the app has forgotten, once its form and all of that form's files have been collected. */
export function disposeWhenCollected(lifetime: Lifetime, staged: StagedFile): void {
  registry?.register(lifetime, staged, staged);
}

export function cancelBackstop(staged: StagedFile): void {
  registry?.unregister(staged);
}
