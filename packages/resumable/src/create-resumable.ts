import type { RawFile, Storage } from '@partwise/form';
import { type NodeRequest, nextTurn, whileActive } from '@partwise/form/internal';
import { unwrap } from './requests/host-request.ts';
import { Receiver } from './requests/receiver.ts';
import type { ChunkResult, CompletedFile, Resumable, ResumableOptions } from './resumable-types.ts';
import { readSettings } from './settings.ts';
import { forget } from './uploads/forgetting.ts';
import { sweep } from './uploads/sweep.ts';

/** Receives files that come in many requests, and hands each to a storage once. Make one for each route. */
export function createResumable<
  Request = NodeRequest,
  Store extends Storage<unknown, NoInfer<Request>> = Storage<unknown, Request>,
  Hash extends string | undefined = undefined,
>(options: ResumableOptions<Request, Store> & { hash?: Hash }): Resumable<Request, CompletedFile<Store, Hash>> {
  const settings = readSettings(options as ResumableOptions<unknown>);
  const receiver = new Receiver(settings);
  return {
    async receive(request, response) {
      const host = unwrap(request, response);
      const result = (await whileActive(receiver.receive(host))) as ChunkResult<never>;
      if (!host.res) return { ...result, headers: { 'cache-control': 'no-store' } };
      const file = result.file as RawFile | undefined;
      // Temp files last until the response closes. If it already has, the route still gets a turn to start a save.
      if (file) host.transport.onClose(() => nextTurn(() => file.dispose().catch(process.emitWarning)));
      return result;
    },
    forget: (receipt) => forget(settings, receipt),
    sweep: () => sweep(settings.store),
  };
}
