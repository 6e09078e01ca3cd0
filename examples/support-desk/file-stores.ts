import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { DeleteObjectCommand, GetObjectCommand, type S3Client } from '@aws-sdk/client-s3';
import { diskStorage, type Storage } from '@partwise/express';
import { s3Storage } from '@partwise/s3';
import type { Request, Response } from 'express';

/** Where attachments live. Partwise writes them; Express, Node and the AWS SDK send and remove them. */
export interface FileStore {
  storage: Storage<{ key: string }>;
  /** Answers with the file, or with the range of it that the request asks for. */
  send(key: string, req: Request, res: Response): void | Promise<void>;
  /** A file that is already gone is no error. */
  remove(key: string): Promise<unknown>;
}

export function diskStore(directory: string): FileStore {
  return {
    storage: diskStorage({ directory, extension: true }),
    send: (key, _req, res) => res.sendFile(key, { root: directory }),
    remove: (key) => rm(join(directory, key), { force: true }),
  };
}

export function s3Store(client: S3Client, bucket: string): FileStore {
  return {
    storage: s3Storage({ client, bucket }),
    async send(key, req, res) {
      try {
        const object = await client.send(new GetObjectCommand({ Bucket: bucket, Key: key, Range: req.headers.range }));
        res.set({ 'accept-ranges': 'bytes', 'content-length': object.ContentLength, etag: object.ETag });
        if (object.ContentRange) res.status(206).set('content-range', object.ContentRange);
        await pipeline(object.Body as Readable, res);
      } catch (error) {
        const { name, code } = error as NodeJS.ErrnoException;
        if (name === 'InvalidRange') res.status(416).end();
        // A premature close is a client that has stopped its download.
        else if (code !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
      }
    },
    remove: (key) => client.send(new DeleteObjectCommand({ Bucket: bucket, Key: key })),
  };
}
