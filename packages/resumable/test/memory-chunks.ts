/** A chunk store in a Map, which a test can copy to come back to a moment. */
export function memoryChunks(keys = new Map()) {
  async function create(key, bytes) {
    if (keys.has(key)) return false;
    keys.set(key, Buffer.from(bytes));
    return true;
  }
  return {
    create,
    has: async (key) => keys.has(key),
    read: async (key) => (keys.has(key) ? [keys.get(key)] : undefined),
    async list(folder) {
      const inside = [...keys.keys()].filter((key) => key.startsWith(`${folder}/`));
      return [...new Set(inside.map((key) => key.slice(folder.length + 1).split('/')[0]))];
    },
    async remove(folder, names) {
      for (const name of names) keys.delete(`${folder}/${name}`);
    },
    async locate(folder, names) {
      const chunks = names.map((name) => keys.get(`${folder}/${name}`));
      return {
        sizes: chunks.map((chunk) => chunk?.length),
        places: {},
        pace: { slice: 1024, reads: 1, bytes: 1024 },
        read: async (index, start, target) => target.set(chunks[index].subarray(start, start + target.length)),
      };
    },
    stage() {
      const pieces = [];
      return {
        write: (bytes) => void pieces.push(Buffer.from(bytes)),
        end() {},
        read: () => pieces,
        publish: (key) => create(key, Buffer.concat(pieces)),
        discard() {},
      };
    },
  };
}
