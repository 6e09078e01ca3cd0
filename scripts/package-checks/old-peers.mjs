// Copied into a project that has old versions of the optional peers, and run there. No request leaves the process.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { S3Client } from '@aws-sdk/client-s3';
import dropbox from 'dropbox';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { GridFSBucket } from 'mongodb';
import { dropboxStorage } from 'partwise/dropbox';
import plugin from 'partwise/fastify';
import { memoryStorage, readForm } from 'partwise/form';
import { gridfsStorage } from 'partwise/gridfs';
import { upload } from 'partwise/hono';
import { s3Storage } from 'partwise/s3';

function post() {
  const body = new FormData();
  body.append('notes', new Blob(['Hello']), 'notes.txt');
  return new Request('http://127.0.0.1/', { method: 'POST', body });
}

const refuses = (storage, message) =>
  assert.rejects(readForm(post(), { files: { notes: {} }, storage }), (error) => message.test(error.cause.message));

test('S3', () => {
  const credentials = { accessKeyId: 'test', secretAccessKey: 'test' };
  const client = new S3Client({ endpoint: 'http://127.0.0.1:1', region: 'us-east-1', credentials });
  client.send = () => assert.fail('No request may be made.');
  return refuses(s3Storage({ client, bucket: 'notes' }), /needs @aws-sdk\/client-s3 3\.700 .* from 3\.600\.0/);
});

test('GridFS', () => {
  const bucket = new GridFSBucket({ collection: () => ({ findOne: async () => ({}) }) });
  return refuses(gridfsStorage({ bucket }), /needs mongodb 6\.11/);
});

test('Dropbox', () => {
  const client = new dropbox.Dropbox({ accessToken: 'test', fetch: () => assert.fail('No request may be made.') });
  assert.throws(() => dropboxStorage({ client }), /needs dropbox 10/);
});

test('Fastify', () => assert.rejects(async () => await Fastify().register(plugin), /expected '5\.x' fastify version/));

test('Hono, of which any version 4 will do', async () => {
  const notesForm = upload({ files: { notes: {} }, storage: memoryStorage() });
  const app = new Hono().post('/', notesForm, async (c) => c.text(await c.var.form.files.notes.text()));
  assert.equal(await (await app.request(post())).text(), 'Hello');
});
