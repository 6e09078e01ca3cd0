import { createServer } from 'node:http';
import { readForm, streamStorage } from '@partwise/node';
import type { CreateServer } from '../server-host.ts';

const serve: CreateServer = (job) => {
  const storage = streamStorage({
    async put(body, { name, filename = '', mediaType }) {
      const { tally } = job;
      const file = tally.file(name, filename, mediaType);
      for await (const bytes of body) tally.data(file, bytes);
    },
  });
  const spec = { files: { file: { required: true } }, storage, limits: { fileSize: Infinity, totalSize: Infinity } };
  return createServer(async (req, res) => {
    const { fields } = await readForm(req, res, spec);
    for (const [name, value] of Object.entries(fields)) job.tally.field(name, String(value));
    res.writeHead(204).end();
  });
};

export default serve;
