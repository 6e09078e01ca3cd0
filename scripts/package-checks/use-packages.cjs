// Copied into a project that has the packages installed, and run there by `import`, by `require` and under Jest.
const assert = require('node:assert/strict');
const { once } = require('node:events');
const { createServer } = require('node:http');
const { buffer } = require('node:stream/consumers');
const { promisify } = require('node:util');

const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

/** Unlike a PNG, it needs the type checks that are loaded late. */
const ZIP = Buffer.from(
  'UEsDBBQAAAAIAAAAIQCDFtyMAwAAAAEAAAABAAAAYasAAFBLAQIUAxQAAAAIAAAAIQCDFtyMAwAAAAEAAAABAAAAAAAAAAAAAACAAQAAAABhUEsFBgAAAAABAAEALwAAACIAAAAAAA==',
  'base64',
);

function post(url = 'http://127.0.0.1/', fields = {}) {
  const body = new FormData();
  for (const [name, value] of Object.entries(fields)) body.append(name, value);
  body.append('title', 'Zoë');
  body.append('photo', new Blob([PNG], { type: 'image/png' }), 'été.png');
  return new Request(url, { method: 'POST', body });
}

const SUMMARY = `title=Zoë été.png=${PNG.toString('hex')}`;

async function summarize(parts) {
  const words = [];
  for await (const part of parts) {
    if (part.kind === 'field') words.push(`${part.name}=${part.value}`);
    else words.push(`${part.filename}=${Buffer.from(await part.bytes()).toString('hex')}`);
  }
  return words.join(' ');
}

const SPEC = { files: { photo: { accept: ['image/*'] } } };

async function summarizeForm(pending) {
  const { fields, files } = await pending;
  assert.equal(files.photo.detectedType, 'image/png');
  return `title=${fields.title} ${files.photo.filename}=${Buffer.from(await files.photo.bytes()).toString('hex')}`;
}

/** Posts the form to a server of its own, and returns what `handler` made of it. */
async function overHttp(handler, fields) {
  const server = createServer((req, res) => {
    handler(req, res).then(
      (text) => res.end(text),
      (error) => res.end(error.stack),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    return await (await fetch(post(`http://127.0.0.1:${server.address().port}/`, fields))).text();
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

/** Stores the picture as a form would, and returns its location. */
async function store(storage) {
  const file = { name: 'photo', filename: 'été.png', mediaType: 'image/png', size: PNG.length };
  const staged = storage.open({ fields: {}, signal: new AbortController().signal }).stage(file);
  await staged.write(PNG);
  await staged.end();
  return staged.commit(file);
}

function afterMiddleware(middleware, summary) {
  return overHttp((req, res) => promisify(middleware)(req, res).then(() => summary(req)));
}

/** Real work for an entry point, by its id. The others are only loaded. */
const USES = {
  async core({ parseFormData, MultipartError }) {
    assert.equal(await summarize(parseFormData(post())), SUMMARY);
    await assert.rejects(
      summarize(parseFormData(post(), { limits: { fileSize: 8 } })),
      (error) => error instanceof MultipartError && error.code === 'LIMIT_EXCEEDED',
    );
  },
  async form({ readForm, readRawFile }) {
    const archive = new Request('http://127.0.0.1/', { method: 'PUT', body: ZIP });
    assert.equal((await readRawFile(archive, { accept: ['application/zip'] })).detectedType, 'application/zip');
    assert.equal(await summarizeForm(readForm(post(), SPEC)), SUMMARY);
  },
  async node({ parts, readForm }) {
    assert.equal(await overHttp((req, res) => summarizeForm(readForm(req, res, SPEC))), SUMMARY);
    assert.equal(await overHttp((req) => summarize(parts(req))), SUMMARY);
  },
  async hono({ upload }) {
    const route = async (c) => c.text(await summarizeForm(c.var.form));
    const app = new (require('hono').Hono)().post('/', upload(SPEC), route);
    assert.equal(await (await app.request(post())).text(), SUMMARY);
  },
  async busboy(loaded) {
    const read = async (req) => {
      const parser = req.pipe((loaded.default ?? loaded)({ headers: req.headers, defParamCharset: 'utf8' }));
      const words = [];
      parser.on('field', (name, value) => words.push(`${name}=${value}`));
      parser.on('file', (_name, stream, { filename }) => {
        words.push(buffer(stream).then((bytes) => `${filename}=${bytes.toString('hex')}`));
      });
      await once(parser, 'close');
      return (await Promise.all(words)).join(' ');
    };
    assert.equal(await overHttp(read), SUMMARY);
  },
  async multer(loaded) {
    const upload = (loaded.default ?? loaded)({ storage: loaded.memoryStorage(), defParamCharset: 'utf8' });
    const summary = ({ body, file }) => `title=${body.title} ${file.originalname}=${file.buffer.toString('hex')}`;
    assert.equal(await afterMiddleware(upload.single('photo'), summary), SUMMARY);
    assert.match(await afterMiddleware(upload.none(), summary), /^MulterError: Unexpected file field/);
  },
  async 'express-fileupload'(loaded) {
    const summary = ({ body, files: { photo } }) => `title=${body.title} ${photo.name}=${photo.data.toString('hex')}`;
    assert.equal(await afterMiddleware((loaded.default ?? loaded)({ defParamCharset: 'utf8' }), summary), SUMMARY);
  },
  async resumable({ createResumable, diskChunks, diskStorage, dropzone }) {
    const options = { chunks: diskChunks({ directory: 'partial' }), storage: diskStorage({ directory: 'uploads' }) };
    const uploads = createResumable({ ...options, protocol: dropzone(), owner: () => 'ann' });
    const receive = async (req, res) =>
      Buffer.from(await (await uploads.receive(req, res)).file.bytes()).toString('hex');
    const sizes = { dztotalchunkcount: 1, dztotalfilesize: PNG.length, dzchunksize: 1_000_000 };
    const fields = { dzuuid: crypto.randomUUID(), dzchunkindex: 0, ...sizes };
    assert.equal(await overHttp(receive, fields), PNG.toString('hex'));
  },
  async s3({ s3Storage }) {
    const sent = [];
    const handle = async ({ body }) => {
      sent.push(body);
      return { response: { statusCode: 200, headers: { etag: 'e' }, body: new Uint8Array() } };
    };
    const client = new (require('@aws-sdk/client-s3').S3Client)({
      endpoint: 'http://127.0.0.1',
      region: 'us-east-1',
      credentials: { accessKeyId: 'a', secretAccessKey: 'b' },
      defaultsMode: 'standard',
      requestHandler: { handle },
    });
    assert.equal((await store(s3Storage({ client, bucket: 'b' }))).etag, 'e');
    assert.ok(PNG.equals(Buffer.concat(sent)));
  },
  async http({ httpStorage }) {
    const forward = async (req) => {
      if (req.url === '/echo') return Buffer.concat(await req.toArray()).toString('hex');
      return (await store(httpStorage({ url: `http://127.0.0.1:${req.socket.localPort}/echo` }))).body;
    };
    assert.equal(await overHttp(forward), PNG.toString('hex'));
  },
  async gridfs({ gridfsStorage }) {
    const documents = [];
    const collection = () => ({ findOne: async () => ({}), insertOne: async (document) => documents.push(document) });
    const { id } = await store(gridfsStorage({ bucket: new (require('mongodb').GridFSBucket)({ collection }) }));
    assert.ok(PNG.equals(documents[0].data) && id.equals(documents[1]._id));
  },
  async dropbox({ dropboxStorage }) {
    const sent = [];
    const fetch = async (_, { body }) => {
      sent.push(body);
      return Response.json({ session_id: 's', rev: 'r' });
    };
    const client = new (require('dropbox').Dropbox)({ accessToken: 'a', fetch });
    assert.equal((await store(dropboxStorage({ client }))).rev, 'r');
    assert.ok(PNG.equals(Buffer.concat(sent)));
  },
};

module.exports = async function usePackages(entryPoints, load, loader) {
  for (const { id, specifier, isFunction } of entryPoints) {
    const loaded = await load(specifier);
    if (isFunction) {
      assert.equal(typeof (loader === 'import' ? loaded.default : loaded), 'function', `${specifier} is no function`);
    }
    if (loader === 'import') {
      const required = require(specifier);
      for (const name of Object.keys(loaded)) {
        assert.ok(name === 'default' || name in required, `require('${specifier}') lacks ${name}`);
      }
    }
    await USES[id]?.(loaded);
  }
};
