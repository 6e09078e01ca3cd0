// The upload widgets that send whole files in a form, as their own code does it in Chromium.
import { createServer } from 'node:http';
import { problemDetails, readForm } from '@partwise/node';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../../packages/adapters/node/test/sockets.ts';
import { launchChromium } from './chromium.ts';

const WIDGETS = {
  FilePond: `import { create } from 'filepond';
    window.send = async () => {
      const input = document.body.appendChild(Object.assign(document.createElement('input'), { type: 'file' }));
      const pond = create(input, { name: 'doc', server: '/upload', instantUpload: false });
      await pond.addFile(new File(['hello'], 'résumé.txt'), { metadata: { album: 'Trip' } });
      await pond.processFile();
    };`,
  Uppy: `import Uppy from '@uppy/core';
    import XHR from '@uppy/xhr-upload';
    window.send = async () => {
      const uppy = new Uppy({ meta: { album: 'Trip' } });
      uppy.use(XHR, { endpoint: '/upload', fieldName: 'doc', allowedMetaFields: ['album'] });
      uppy.addFile(new File(['hello'], 'résumé.txt'));
      await uppy.upload();
    };`,
};

test.each([
  ['FilePond', {}, { doc: '{"album":"Trip"}' }],
  ['FilePond', { maxCount: 5 }, { doc: '{"album":"Trip"}' }],
  ['Uppy', {}, { album: 'Trip' }],
])('%s, under the rule %j, sends one file and its metadata', async (name, doc, fields) => {
  const received = [];
  const { url } = await serve(
    createServer(async (req, res) => {
      if (req.url !== '/upload') return res.setHeader('content-type', 'text/html; charset=utf-8').end('<body>');
      try {
        const form = await readForm(req, res, { files: { doc } });
        const files = [form.files.doc].flat().map(async (file) => [file.filename, await file.text()]);
        received.push({ fields: form.fields, files: await Promise.all(files) });
      } catch (error) {
        received.push(problemDetails(error));
      }
      res.end('{}');
    }),
  );
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const stdin = { contents: WIDGETS[name], resolveDir: import.meta.dirname };
  const { outputFiles } = await build({ stdin, bundle: true, write: false });
  const page = await browser.newPage();
  await page.goto(url);
  await page.addScriptTag({ content: outputFiles[0].text });
  await page.evaluate(() => window.send());
  expect(received).toEqual([{ fields, files: [['résumé.txt', 'hello']] }]);
});
