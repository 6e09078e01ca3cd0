// Answers with the hashes of what a form held, after other code has had a look at its request.
import { createHash } from 'node:crypto';
import { memoryStorage, problemResponse, withForm } from 'partwise/form';
import { storage } from './storage';

const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

Deno.serve({ hostname: Deno.env.get('HOST'), port: Number(Deno.env.get('PORT')) }, (request) => {
  const query = new URL(request.url).searchParams;
  if (query.has('pid')) return Response.json(Deno.pid);
  if (query.has('touched')) void request.body;
  const clone = query.has('cloned') ? request.clone() : undefined;
  const seen = [];
  const spec = {
    files: { doc: { maxSize: Number(query.get('maxSize') ?? 1e9) } },
    storage: query.has('memory') ? memoryStorage() : storage,
    transform: query.has('transform')
      ? async function* (source) {
          for await (const chunk of source) yield seen[seen.push(chunk) - 1];
        }
      : undefined,
  };
  return withForm(request, spec, async ({ files }) =>
    Response.json({
      file: sha256(await files.doc.bytes()),
      clone: clone && sha256(await clone.bytes()),
      seen: seen.length > 0 ? sha256(await new Blob(seen).bytes()) : undefined,
    }),
  ).catch(problemResponse);
});
