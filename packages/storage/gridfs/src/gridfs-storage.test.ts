import { randomUUID } from 'node:crypto';
import { buffer, text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { GridFSBucket, GridFSBucketWriteStream, MongoClient, ObjectId } from 'mongodb';
import { afterAll, expect, onTestFinished, test, vi } from 'vitest';
import { failure, field, file, never, noise, post } from '../../../form/test/requests.ts';
import { storageContract } from '../../../form/test/storage-contract.ts';
import { adopt, failAfterCommit, gate, leavable, upload, useSkippableTimers } from '../../test/forms.ts';
import { memoryDatabase } from '../test/memory-database.ts';
import { gridfsStorage } from './index.ts';

const CHUNK = 255 * 1024;
const LARGE = [file('f', 'a', noise(10 * CHUNK))];
const filename = (each) => each.filename;

const client = process.env.MONGODB_URL ? new MongoClient(process.env.MONGODB_URL) : undefined;
afterAll(() => client?.close());

function setUp(bucketOptions = {}) {
  const db = client?.db(`partwise-test-${randomUUID()}`) ?? memoryDatabase();
  if (client) onTestFinished(() => db.dropDatabase());
  const files = db.collection('fs.files');
  const chunks = db.collection('fs.chunks');
  // The bucket gets these very objects, so that tests can step into their calls.
  db.collection = (name) => (name === 'fs.files' ? files : chunks);
  const bucket = new GridFSBucket(db, bucketOptions);
  return {
    bucket,
    files,
    chunks,
    storage: (options = {}) => gridfsStorage({ bucket, ...options }),
    list: async () =>
      [...(await files.find().toArray()), ...(await chunks.find().toArray())].map(({ _id }) => `${_id}`),
  };
}

/** `step` is given a function that makes the real call. */
function around(collection, method, step) {
  const real = collection[method].bind(collection);
  return vi.spyOn(collection, method).mockImplementation((...args) => step(() => real(...args), ...args));
}

storageContract(
  'gridfsStorage',
  () => {
    const { bucket, storage, list } = setUp();
    return {
      storage: ({ name, overwrite } = {}) => storage({ filename: name, overwrite }),
      read: ({ id }) => buffer(bucket.openDownloadStream(id)),
      list,
    };
  },
  { names: true, namesAtCommit: true, overwrite: true, sizes: [CHUNK, CHUNK + 1, 9 * CHUNK] },
);

test("writes the documents that the driver's own stream writes", async () => {
  const { bucket, storage, files, chunks } = setUp({ chunkSizeBytes: 4 });
  const { id } = (await upload(storage(), [file('f', 'é$.txt', '0123456789', 'text/plain')])).files.f[0].location;
  const metadata = { filename: 'é$.txt', contentType: 'text/plain' };
  const theirs = bucket.openUploadStream(id.toHexString(), { metadata });
  await new Promise((resolve) => theirs.end('0123456789', resolve));
  const documents = async (_id) => [
    { ...(await files.findOne({ _id })), _id: 0, uploadDate: expect.any(Date) },
    (await chunks.find({ files_id: _id }).sort({ n: 1 }).toArray()).map(({ n, data }) => [n, data.toString('utf8')]),
  ];
  expect(await documents(id)).toEqual(await documents(theirs.id));
  expect((await files.findOne({ _id: id })).uploadDate).toBeInstanceOf(Date);
  expect(id).toBeInstanceOf(ObjectId);
  expect(await chunks.listIndexes().toArray()).toContainEqual(expect.objectContaining({ key: { files_id: 1, n: 1 } }));
});

const indexesOf = async (collection) => (await collection.listIndexes().toArray()).map(({ key }) => key);

/** Makes these calls fail on both collections, until the returned function is called. */
function breakCalls({ files, chunks }, methods, error = new Error('down')) {
  const fail = () => {
    throw error;
  };
  const spies = [files, chunks].flatMap((each) => methods.map((method) => around(each, method, fail)));
  return () => spies.forEach((spy) => void spy.mockRestore());
}

test.each([
  ['is down for the first upload', ['findOne', 'listIndexes', 'insertOne'], 0],
  ['comes up between the index check and the first insert', ['findOne', 'listIndexes'], 1],
  ['fails to create one', ['createIndex'], 1],
])('the bucket gets its indexes when the server %s', async (_, methods, stored) => {
  const store = setUp();
  const storage = store.storage();
  const recover = breakCalls(store, methods);
  await upload(storage, LARGE).catch(() => {});
  recover();
  expect(await store.bucket.find().toArray()).toHaveLength(stored);
  await upload(storage, LARGE);
  expect(await indexesOf(store.files)).toContainEqual({ filename: 1, uploadDate: 1 });
  expect(await indexesOf(store.chunks)).toContainEqual({ files_id: 1, n: 1 });
});

test('an account that may not create indexes stores files, and is not asked again', async () => {
  const store = setUp();
  const storage = store.storage();
  breakCalls(store, ['listIndexes'], Object.assign(new Error('not authorized'), { code: 13 }));
  await upload(storage, LARGE);
  store.files.listIndexes.mockClear();
  await upload(storage, LARGE);
  expect(store.files.listIndexes).not.toHaveBeenCalled();
  expect(await store.bucket.find().toArray()).toHaveLength(2);
});

test('labels a file with the type that accept settled on', async () => {
  const { bucket, storage } = setUp();
  await upload(storage(), [file('f', 'a.txt', 'x', 'text/html')], { files: { f: { accept: ['text/plain'] } } });
  expect(await bucket.find().toArray()).toMatchObject([{ metadata: { contentType: 'text/plain' } }]);
});

test('no file is found before the commit, and metadata sees later fields', async () => {
  const { bucket, storage } = setUp();
  const metadata = ({ size }, { fields }) => ({ size, album: fields.album });
  let before: unknown;
  const validate = async () => {
    before = await bucket.find().toArray();
  };
  await upload(storage({ metadata }), [file('f', 'a', 'x'), field('album', '7')], { validate });
  expect(before).toEqual([]);
  expect(await bucket.find().toArray()).toMatchObject([{ metadata: { size: 1, album: '7' } }]);
});

test('a slow server holds the client back', async () => {
  const { storage, chunks } = setUp();
  const { open, opened } = gate();
  const inserts = around(chunks, 'insertOne', (insert) => opened.then(insert));
  const request = post(LARGE);
  const form = upload(storage(), request);
  await vi.waitFor(() => expect(inserts).toHaveBeenCalledTimes(4), 30_000);
  await sleep(100);
  expect(request.state.sent).toBeLessThan(6 * CHUNK);
  open();
  await form;
});

test('chunks in flight when the client leaves are removed too', async () => {
  const { storage, chunks, list } = setUp();
  const request = leavable(LARGE);
  const inserts = around(chunks, 'insertOne', async (insert, { n }) => {
    if (n === 2) request.leave();
    await sleep(50);
    return insert();
  });
  expect((await failure(upload(storage(), request))).code).toBe('ABORTED');
  await Promise.all(inserts.mock.results.map(({ value }) => value));
  expect(await list()).toEqual([]);
});

test.each(['files', 'chunks'])('an insert into %s whose answer is lost leaves nothing', async (name) => {
  const store = setUp();
  around(store[name], 'insertOne', (insert) => insert().then(() => Promise.reject(new Error('lost'))));
  expect((await failure(upload(store.storage(), LARGE))).cause.message).toBe('lost');
  expect(await store.list()).toEqual([]);
});

test('an insert that hangs is given up, and reported', async () => {
  const { storage, files } = setUp();
  useSkippableTimers();
  const request = leavable(LARGE);
  around(files, 'insertOne', async () => {
    request.leave();
    vi.advanceTimersByTime(10_000);
    await never();
  });
  const { leftovers } = await failure(upload(storage(), request));
  expect(leftovers[0].error.location.id).toBeInstanceOf(ObjectId);
});

test('a rollback that fails says what remains', async () => {
  const { storage, chunks } = setUp();
  around(chunks, 'deleteMany', () => Promise.reject(new Error('down')));
  const { leftovers } = await failAfterCommit(storage(), LARGE);
  expect(await chunks.find({ files_id: leftovers[0].error.location.id }).toArray()).toHaveLength(10);
});

test.each([false, true])('loses to a writer who is just faster (unique index: %s)', async (unique) => {
  const { bucket, storage, files, list } = setUp();
  if (unique) await files.createIndex({ filename: 1 }, { unique });
  const inserts = around(files, 'insertOne', async (insert) => {
    inserts.mockRestore();
    await upload(storage({ filename }), [file('f', 'a', 'theirs')]);
    return insert();
  });
  expect((await failure(upload(storage({ filename }), LARGE))).code).toBe('CONFLICT');
  expect(await text(bucket.openDownloadStreamByName('a'))).toBe('theirs');
  expect(await list()).toHaveLength(2);
});

test('adopts a file only if it has the same bytes', async () => {
  const { storage, list } = setUp({ chunkSizeBytes: 2 });
  const { location } = (await upload(storage({ filename }), [file('f', 'a', 'abcd')])).files.f[0];
  const before = await list();
  expect(await adopt(storage({ filename }), Buffer.from('abcd'))).toEqual(location);
  for (const other of ['abcx', 'ab', 'abcde'])
    expect(await adopt(storage({ filename }), Buffer.from(other))).toBeUndefined();
  expect(await list()).toEqual(before);
});

test("uses the bucket's write concern, unless it confirms nothing", async () => {
  const { storage, chunks } = setUp({ writeConcern: { w: 'majority' } });
  const inserts = vi.spyOn(chunks, 'insertOne');
  await upload(storage(), LARGE);
  expect(inserts.mock.calls[0][1].writeConcern.w).toBe('majority');
  const error = await failure(upload(setUp({ writeConcern: { w: 0 } }).storage(), LARGE));
  expect(error.cause.message).toContain('w: 0');
});

test("a write concern that confirms nothing is refused when it is the database's", async () => {
  const bucket = new GridFSBucket({ ...memoryDatabase(), writeConcern: { w: 0 } });
  expect((await failure(upload(gridfsStorage({ bucket }), LARGE))).cause.message).toContain('w: 0');
});

test('a filename that is a query is refused', async () => {
  const error = await failure(upload(setUp().storage({ filename: () => ({ $ne: '' }), overwrite: true }), LARGE));
  expect(error.cause.message).toContain('must be a name');
});

test.each([
  [{ bucket: undefined }, 'a GridFSBucket'],
  [{ bucket: {} }, 'a GridFSBucket'],
  [{ filename: 'a' }, 'must be a function'],
  [{ db: {} }, 'no option "db"'],
])('refuses %o', (options, message) => {
  expect(() => setUp().storage(options)).toThrow(message);
});

test('a driver from before 6.11 is refused', async () => {
  const bucket = new GridFSBucket(memoryDatabase());
  bucket.openUploadStream = (filename) => new GridFSBucketWriteStream(bucket, filename);
  expect((await failure(upload(gridfsStorage({ bucket }), LARGE))).cause.message).toContain('needs mongodb 6.11');
});
