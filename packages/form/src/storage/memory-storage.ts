import { MultipartError } from '@partwise/core';
import { checkOptions, limitExceeded, resolveLimits } from '@partwise/core/internal';
import { Share } from './budget.ts';
import { ByteList } from './byte-list.ts';
import type { IncomingFile, ReadableStorage, StorageSession } from './storage-types.ts';

type MemoryStorage = ReadableStorage<Record<never, never>>;
type Session = ReturnType<MemoryStorage['open']>;

const USUAL_BUFFER_SIZE = resolveLimits(undefined).bufferSize;

function serverBusy(): MultipartError {
  const detail = 'The server is receiving too many large files at the moment. Try again shortly.';
  return new MultipartError('SERVER_BUSY', detail, { limit: 'bufferSize' });
}

/** A form's files count against the process's budget until they are confirmed. From then on they are the app's. */
function openSession(bufferSize: number): Session & Pick<StorageSession, 'concurrent'> {
  /** How to let go of the bytes of each file that is counted. */
  const drops = new Set<() => void>();
  const share = new Share('memory', 2 * Math.max(bufferSize, USUAL_BUFFER_SIZE), () => {
    for (const drop of drops) drop();
  });
  let received = 0;
  let held = 0;

  function unlessTurnedAway<Value>(value: Value): Value {
    if (share.closed) throw serverBusy();
    return value;
  }

  function stage(file: IncomingFile): ReturnType<Session['stage']> {
    let list = new ByteList();
    const uncount = () => {
      if (!drops.delete(drop)) return;
      held -= list.size;
      share.hold(held);
    };
    const drop = () => {
      uncount();
      list = new ByteList();
    };
    drops.add(drop);
    return {
      write(bytes) {
        received += bytes.length;
        if (received > bufferSize) throw limitExceeded('bufferSize', resolveLimits({ bufferSize }), file);
        share.hold(held + bytes.length);
        unlessTurnedAway(list).push(bytes);
        held += bytes.length;
      },
      end() {},
      commit() {
        share.arrived();
        return unlessTurnedAway({});
      },
      confirm: uncount,
      discard: drop,
      remove: drop,
      read: () => unlessTurnedAway(list).chunks(),
    };
  }

  return { concurrent: true, stage };
}

// One instance, so that all of a form's rules share one session, and so one `bufferSize`.
const MEMORY: MemoryStorage = { open: (_context, { bufferSize }) => openSession(bufferSize) };

/**
 * Keeps files in memory for as long as you hold them. One form's files may take up `limits.bufferSize` together. All the
 * forms under way in the process may take 256 MiB, or twice a higher `bufferSize`; beyond that the largest is `SERVER_BUSY`.
 */
export function memoryStorage(): MemoryStorage;
export function memoryStorage(options: unknown = {}): MemoryStorage {
  checkOptions('memoryStorage()', options, {});
  return MEMORY;
}
