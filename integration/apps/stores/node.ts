// A route on one of the guide's storages. A GET lists what Azure holds.
import { createHash } from 'node:crypto';
import { createServer } from 'node:http';
import { ContainerClient } from '@azure/storage-blob';
import { problemDetails, readForm } from 'partwise/node';

const { AZURE_STORAGE_CONNECTION_STRING, STORE, PORT, HOST } = process.env;
const { storage } = await import(new URL(`${STORE}.mjs`, import.meta.url).href);
const spec = { files: { photos: { maxCount: 2, maxSize: '10mb', accept: ['image/*'] } }, storage };
const container = new ContainerClient(AZURE_STORAGE_CONNECTION_STRING as string, 'uploads');
await container.createIfNotExists();

async function blobHashes(): Promise<Record<string, string>> {
  const hashes: Record<string, string> = {};
  for await (const { name } of container.listBlobsFlat()) {
    const bytes = await container.getBlobClient(name).downloadToBuffer();
    hashes[name] = createHash('sha256').update(bytes).digest('hex');
  }
  return hashes;
}

createServer(async (req, res) => {
  if (req.method === 'GET') return res.end(JSON.stringify(await blobHashes()));
  try {
    const { files } = await readForm(req, res, spec);
    res.writeHead(req.url === '/taken' ? 409 : 200).end(JSON.stringify(files.photos.map(({ location }) => location)));
  } catch (error) {
    res.writeHead(problemDetails(error).status).end();
  }
}).listen(Number(PORT), HOST);
