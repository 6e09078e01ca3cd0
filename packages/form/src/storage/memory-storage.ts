import { checkOptions, limitExceeded, resolveLimits } from '@partwise/core/internal';
import { ByteList } from './byte-list.ts';
import type { ReadableStorage } from './storage-types.ts';

type MemoryStorage = ReadableStorage<Record<never, never>>;

// One instance, so that all of a form's rules share one session, and so one `bufferSize`.
const MEMORY: MemoryStorage = {
  inMemory: true,
  open(_context, { bufferSize }) {
    let held = 0;
    return {
      concurrent: true,
      stage(file) {
        let list = new ByteList();
        const drop = () => {
          list = new ByteList();
        };
        return {
          write(bytes) {
            held += bytes.length;
            if (held > bufferSize) throw limitExceeded('bufferSize', resolveLimits({ bufferSize }), file);
            list.push(bytes);
          },
          end() {},
          commit: () => ({}),
          discard: drop,
          remove: drop,
          read: () => list.chunks(),
        };
      },
    };
  },
};

/** Keeps files in memory for as long as you hold them. One form's files may take up `limits.bufferSize` together. */
export function memoryStorage(): MemoryStorage;
export function memoryStorage(options: unknown = {}): MemoryStorage {
  checkOptions('memoryStorage()', options, {});
  return MEMORY;
}
