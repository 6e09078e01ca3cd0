// The README's table of behaviour: each library under Express, storing to disk, with its default options.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { diskStorage, upload } from '@partwise/express';
import fileUpload from 'express-fileupload';
import formidable from 'formidable';
import multer from 'multer';

export const MAX_SIZE = 1_000_000;

const sendName = (res, name) => res.send(name);

/** Each gives a route's steps, of which the last calls `handle` with the first file's name. */
export const LIBRARIES = {
  Partwise: (directory, handle = sendName) => [
    upload({ files: { '*': { maxSize: MAX_SIZE } }, storage: diskStorage({ directory }) }),
    (req, res) => handle(res, req.form.files.a.filename),
  ],
  multer: (directory, handle = sendName) => [
    multer({ dest: directory, limits: { fileSize: MAX_SIZE } }).any(),
    (req, res) => handle(res, req.files[0].originalname),
  ],
  formidable: (directory, handle = sendName) => [
    async (req, res) => {
      const [, files] = await formidable({ uploadDir: directory, maxFileSize: MAX_SIZE }).parse(req);
      handle(res, files.a[0].originalFilename);
    },
  ],
  'express-fileupload': (directory, handle = sendName) => [
    fileUpload({ useTempFiles: true, tempFileDir: directory, limits: { fileSize: MAX_SIZE } }),
    (req, res) => handle(res, req.files.a.name),
  ],
};

export function readmeCell(row, column) {
  const lines = readFileSync(join(import.meta.dirname, '../../README.md'), 'utf8').split('\n');
  const table = lines.filter((line) => line.startsWith('| ')).map((line) => line.split('|').map((cell) => cell.trim()));
  const header = table.find((cells) => Object.keys(LIBRARIES).every((name) => cells.includes(name)));
  return table.find((cells) => cells[1] === row)[header.indexOf(column)];
}
