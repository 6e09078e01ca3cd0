// The README's table of behaviour: each library under Express, storing to disk, with its default options.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { diskStorage, upload } from '@partwise/express';
import fileUpload from 'express-fileupload';
import formidable from 'formidable';
import multer from 'multer';

export const MAX_SIZE = 1_000_000;

/** Each gives a route's steps, of which the last answers with the first file's name. */
export const LIBRARIES = {
  Partwise: (directory) => [
    upload({ files: { '*': { maxSize: MAX_SIZE } }, storage: diskStorage({ directory }) }),
    (req, res) => res.send(req.form.files.a.filename),
  ],
  multer: (directory) => [
    multer({ dest: directory, limits: { fileSize: MAX_SIZE } }).any(),
    (req, res) => res.send(req.files[0].originalname),
  ],
  formidable: (directory) => [
    async (req, res) => {
      const [, files] = await formidable({ uploadDir: directory, maxFileSize: MAX_SIZE }).parse(req);
      res.send(files.a[0].originalFilename);
    },
  ],
  'express-fileupload': (directory) => [
    fileUpload({ useTempFiles: true, tempFileDir: directory, limits: { fileSize: MAX_SIZE } }),
    (req, res) => res.send(req.files.a.name),
  ],
};

export function readmeCell(row, column) {
  const lines = readFileSync(join(import.meta.dirname, '../../README.md'), 'utf8').split('\n');
  const table = lines.filter((line) => line.startsWith('| ')).map((line) => line.split('|').map((cell) => cell.trim()));
  const header = table.find((cells) => Object.keys(LIBRARIES).every((name) => cells.includes(name)));
  return table.find((cells) => cells[1] === row)[header.indexOf(column)];
}
