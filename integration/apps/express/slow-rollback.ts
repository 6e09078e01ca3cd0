// A route whose rollback takes long enough that a response which did not wait for it would come first.
import { setTimeout as sleep } from 'node:timers/promises';
import express from 'express';
import { type Storage, upload } from 'partwise/express';

let stored = 0;
const file = {
  write() {},
  end() {},
  commit: () => ({ number: ++stored }),
  discard: () => sleep(200).then(() => void stored--),
};
const storage: Storage = { open: () => ({ stage: () => file }) };

const app = express();
app.get('/stored', (_req, res) => res.json(stored));
app.use(upload({ files: { doc: {} }, storage }));
app.post('/send', (_req, res) => res.status(409).send('No.'));
app.post('/write', (_req, res) => res.writeHead(409, { 'content-length': 3 }).write('No.', () => res.end()));
app.listen(Number(process.env.PORT), String(process.env.HOST));
