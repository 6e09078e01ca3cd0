import { extname } from 'node:path';
import { gzipSync } from 'node:zlib';
import mime from 'mime';
import { expect, test } from 'vitest';
import { BINARY, DOCX, EXCEL, SAMPLES } from '../../test/file-samples.ts';
import { failure, file, post, spyStorage } from '../../test/requests.ts';
import { readForm } from '../index.ts';

const send = (sample, filename, type, accept, storage = spyStorage(), chunkSize = 65536) =>
  readForm(post([file('f', filename, SAMPLES[sample], type)], { chunkSize }), {
    files: { f: { accept: accept.split(' '), required: true } },
    storage,
  });

test.each([
  ['png', 'a.png', 'image/png', 'image/png', 'image/png'],
  ['png', 'blob', BINARY, 'image/png', 'image/png'],
  ['png', 'a.jpg', 'image/jpeg', 'image/*', 'image/png'],
  ['png', 'a.jpg', 'image/jpeg', '.jpg .png', 'image/png'],
  ['png with a long profile', 'a.png', 'image/png', 'image/png', 'image/png'],
  ['jpeg', 'a.jpg', 'image/jpg', 'image/jpeg', 'image/jpeg'],
  ['jpeg', 'a.jpg', 'image/jpeg', 'IMAGE/JPG', 'image/jpeg'],
  ['jpeg', 'A.JPG', 'image/jpeg', '.jpg', 'image/jpeg'],
  ['jpeg', 'a.jpeg', BINARY, '.JPEG', 'image/jpeg'],
  ['tiff with its directory last', 'a.tiff', 'image/tiff', 'image/tiff', 'image/tiff'],
  ['tiff with its directory last', 'a.nef', BINARY, '.nef', 'image/tiff'],
  ['pdf', 'a.pdf', 'application/pdf', '.pdf', 'application/pdf'],
  ['pdf after blank lines', 'a.pdf', 'application/pdf', 'application/pdf', 'application/pdf'],
  ['docx', 'a.docx', DOCX, DOCX, DOCX],
  ['docx', 'a.docx', BINARY, '.docx', DOCX],
  ['docx with a picture first', 'a.docx', BINARY, DOCX, 'application/zip'],
  ['zip', 'a.zip', 'application/x-zip-compressed', 'application/zip', 'application/zip'],
  ['zip', 'a.kmz', BINARY, '.kmz', 'application/zip'],
  ['old office', 'a.doc', 'application/msword', 'application/msword', 'application/x-cfb'],
  ['old office', 'a.xls', EXCEL, '.xls', 'application/x-cfb'],
  ['gzip', 'a.tar.gz', 'application/x-gzip', '.tar.gz', 'application/gzip'],
  ['mp4', 'a.m4a', 'audio/x-m4a', 'audio/*', 'video/mp4'],
  ['webm', 'blob', 'audio/webm;codecs=opus', 'audio/webm', 'video/webm'],
  ['wav', 'a.wav', 'audio/x-wav', '.wav', 'audio/wav'],
  ['mp3 with cover art', 'a.mp3', 'audio/mp3', 'audio/mpeg', 'audio/mpeg'],
  ['svg', 'a.svg', 'image/svg+xml', 'image/* image/svg+xml', 'image/svg+xml'],
  ['svg with a prolog', 'a.svg', BINARY, '.svg', 'image/svg+xml'],
  ['svg after a long comment', 'a.svg', 'image/svg+xml', 'image/svg+xml', undefined],
  ['xml', 'a.gpx', BINARY, '.gpx', 'application/xml'],
  ['xml', 'a.xml', 'text/xml', 'text/xml', 'application/xml'],
  ['csv', 'a.csv', EXCEL, 'text/csv', undefined],
  ['csv', 'a.csv', EXCEL, '.csv', undefined],
  ['csv', 'blob', 'text/csv', 'text/*', undefined],
  ['csv in a code page', 'a.csv', BINARY, 'text/csv', undefined],
  ['csv in UTF-16', 'a.csv', EXCEL, 'text/csv', undefined],
  ['csv that starts with BM', 'a.csv', 'text/csv', 'text/csv', undefined],
  ['csv that starts with MZ', 'a.csv', EXCEL, '.csv', undefined],
  ['json', 'a.json', BINARY, 'application/json', undefined],
  ['empty', 'a.txt', 'text/plain', 'text/plain', undefined],
  ['unknown', 'a.ourformat', BINARY, '.ourformat', undefined],
  ['exe', 'a.exe', BINARY, '.exe', 'application/x-msdownload'],
  ['exe', 'a.png', 'image/png', '*/*', 'application/x-msdownload'],
  // Recordings.
  ['chromium-audio.webm', 'r.wav', 'audio/wav', 'audio/*', 'video/webm'],
  ['chromium-audio.webm', 'r.wav', 'audio/wav', 'audio/wav audio/webm', 'video/webm'],
  ['chromium-audio.webm', 'blob', 'audio/ogg; codecs=opus', 'audio/*', 'video/webm'],
  ['chromium-audio.webm', 'blob', BINARY, '.weba', 'video/webm'],
  ['chromium-audio.webm', 'picked.webm', 'video/webm', 'audio/webm', 'video/webm'],
  ['chromium-audio.webm', 'picked.webm', 'video/webm', 'video/*', 'video/webm'],
  ['chromium-audio.mp4', 'r.webm', 'audio/webm', 'audio/webm audio/mp4', 'video/mp4'],
  ['chromium-audio.mp4', 'blob', BINARY, 'audio/*', 'video/mp4'],
  ['chromium-audio.mp4', 'blob', 'audio/mp4', '.m4a', 'video/mp4'],
  ['chromium-h264.mkv', 'r.webm', 'video/webm', 'video/webm', 'video/matroska'],
  ['ffmpeg-audio.mp4', 'a.mp4', 'video/mp4', 'audio/*', 'video/mp4'],
  ['ffmpeg-audio.mka', 'blob', BINARY, 'audio/x-matroska', 'video/matroska'],
  ['mp4', 'r.mp3', 'audio/mpeg', 'audio/*', 'video/mp4'],
  // Blobs.
  ['chromium-canvas.png', 'blob', 'image/png', '.png .jpg', 'image/png'],
  ['chromium-canvas.png', '', 'image/png', '.png', 'image/png'],
  ['chromium-canvas.png', undefined, 'image/png', '.png', 'image/png'],
  ['chromium-canvas.png', 'Photo at 10.15.30', BINARY, '.png', 'image/png'],
  ['chromium-canvas.jpeg', 'blob', 'image/jpeg', '.jpeg', 'image/jpeg'],
  ['csv', 'blob', 'text/csv', '.csv', undefined],
  // Late signatures, and variants.
  ['pdf after a warning', 'a.pdf', 'application/pdf', 'application/pdf', 'application/pdf'],
  ['pdf after headers', 'a.pdf', 'application/pdf', '.pdf', 'application/pdf'],
  ['pdf after headers', 'a.eml', 'message/rfc822', '.eml', undefined],
  ['pdf after NULs', 'blob', BINARY, 'application/pdf', 'application/pdf'],
  ['mp3 after padding', 'a.mp3', 'audio/mpeg', '.mp3', 'audio/mpeg'],
  ['mp3 cut from a stream', 'a.mp3', 'audio/mpeg', 'audio/*', 'audio/mpeg'],
  ['aac cut from a stream', 'a.aac', 'audio/aac', '.aac', 'audio/aac'],
  ['zip after a launcher', 'a.jar', BINARY, '.jar', 'application/zip'],
  ['postscript for a printer', 'a.ps', BINARY, '.ps', 'application/postscript'],
  ['apple truetype', 'a.ttf', BINARY, 'font/ttf', 'font/ttf'],
  ['ffmpeg-rf64.wav', 'a.wav', 'audio/wav', 'audio/wav', 'audio/wav'],
  ['ffmpeg-video.m1v', 'a.mpg', 'video/mpeg', 'video/mpeg', 'video/mpeg'],
  // Signatures by chance, in binary files.
  ['ffmpeg-picture.tga', 'a.tga', BINARY, '.tga', undefined],
  ['tar of a file named BM', 'a.tar', BINARY, '.tar', 'application/x-tar'],
  ['stl with a title', 'a.stl', BINARY, 'model/stl', undefined],
  // One format in another, and second types or brands.
  ['pdf', 'a.ai', 'application/postscript', '.ai', 'application/pdf'],
  ['svgz', 'a.svgz', 'image/svg+xml', '.svgz', 'application/gzip'],
  ['old office', 'a.msi', BINARY, '.msi', 'application/x-cfb'],
  ['jar', 'a.apk', BINARY, '.apk', 'application/java-archive'],
  ['html', 'a.xls', EXCEL, '.xls', undefined],
  ['ffmpeg-audio.m4a', 'a.mp4', 'video/mp4', '.mp4', 'audio/x-m4a'],
  ['ffmpeg-animation.apng', 'blob', BINARY, 'image/png', 'image/apng'],
  ['avif under a general brand', 'a.avif', 'image/avif', 'image/avif', 'image/heif'],
  ['heic', 'a.heif', BINARY, 'image/heic', 'image/heif'],
  ['ffmpeg-picture.bmp', 'a.bmp', BINARY, 'application/x-bmp', 'image/bmp'],
  // Text.
  ['text about BMW', 'a.srt', BINARY, '.srt', undefined],
  ['text about MZ', 'a.ourformat', BINARY, '.ourformat', undefined],
  ['text about GIF', 'a.srt', BINARY, '.srt', undefined],
  ['text about ID3', 'README', BINARY, 'text/plain', undefined],
  ['text about PDF', 'a.txt', 'text/plain', '.txt', undefined],
  ['text with free at byte 4', 'a.eml', BINARY, '.eml', undefined],
  ['tex', 'a.tex', BINARY, '.tex', undefined],
  ['srt', 'a.srt', BINARY, 'text/*', undefined],
  ['json', 'a.json', 'application/json', 'text/*', undefined],
  ['xml', 'a.xml', 'text/xml', 'text/*', 'application/xml'],
  ['script', 'a.bat', BINARY, '.bat', undefined],
  ['playlist', 'a.m3u', 'audio/x-mpegurl', 'audio/x-mpegurl', undefined],
  ['csv with a NUL', 'a.csv', 'text/csv', 'text/csv', undefined],
  ['csv that ends in a NUL', 'a.csv', EXCEL, '.csv', undefined],
  ['csv padded to a block', 'a.csv', EXCEL, 'text/csv', undefined],
  ['UTF-16', 'a.xls', EXCEL, '.xls .xlsx .csv', undefined],
])('%s as %s, labelled %s, passes %s', async (sample, filename, type, accept, detectedType) => {
  for (const chunkSize of [65536, 13]) {
    const form = await send(sample, filename, type, accept, spyStorage(), chunkSize);
    expect(form.files.f).toMatchObject({ detectedType, size: Buffer.from(SAMPLES[sample]).length });
  }
});

test.each([
  ['exe', 'a.png', 'image/png', 'image/png'],
  ['exe', 'a.png', 'image/png', 'image/*'],
  ['exe', 'a.png', 'image/png', '.png .ourformat'],
  ['exe', 'a.csv', 'text/csv', 'text/csv .csv'],
  ['exe', 'a.docx', DOCX, '.docx'],
  ['elf', 'a.ourformat', BINARY, '.ourformat'],
  ['script', 'a.png', 'image/png', 'image/png .png'],
  ['script', 'a.png', 'image/x-unheard-of', 'image/*'],
  ['script', 'a.tga', 'image/x-tga', 'image/*'],
  ['html', 'a.svg', 'image/svg+xml', 'image/*'],
  ['html', 'a.svg', 'image/svg+xml', '.svg'],
  ['html', 'a.pdf', 'application/pdf', 'application/pdf'],
  ['xml', 'a.svg', 'image/svg+xml', 'image/*'],
  ['svg', 'a.png', 'image/png', 'image/png .png'],
  ['jpeg', 'a.png', 'image/png', 'image/png .png'],
  ['png', 'a.php', 'image/png', '.png'],
  ['png', 'a.csv', 'text/csv', 'text/csv'],
  ['pdf', 'a.csv', 'text/csv', '.csv'],
  ['zip', 'a.png', 'image/png', 'image/*'],
  ['jar', 'a.docx', DOCX, '.docx'],
  ['docx', 'a.xlsx', BINARY, '.xlsx'],
  ['unknown', 'a.csv', 'text/csv', 'text/csv'],
  ['unknown', 'blob', 'image/x-unheard-of', 'image/*'],
  ['unknown', 'a.doc', 'application/msword', DOCX],
  ['empty', 'a.png', 'image/png', 'image/png'],
  ['chromium-video.webm', 'r.wav', 'audio/wav', 'audio/*'],
  ['chromium-video.webm', 'a.webm', 'video/webm', 'audio/webm'],
  ['chromium-video.mp4', 'r.mp3', 'audio/mpeg', 'audio/*'],
  ['chromium-h264.mkv', 'blob', 'audio/ogg', 'audio/*'],
  ['ffmpeg-sound-first.mp4', 'r.aac', 'audio/aac', 'audio/*'],
  ['chromium-audio.webm', 'r.wav', 'audio/wav', 'audio/wav .wav'],
  ['ffmpeg-audio.m4a', 'a.mp4', 'video/mp4', 'video/*'],
  ['mp4', 'a.mp4', 'video/mp4', 'audio/*'],
  ['chromium-canvas.webp', 'blob', 'image/png', '.png .jpg'],
  ['script', 'blob', 'image/png', '.png'],
  ['png', 'a.php.1', 'image/png', '.png'],
  ['exe', 'blob', 'text/csv', '.csv .ourformat'],
  ['pdf too far in', 'a.pdf', 'application/pdf', '.pdf'],
  ['pdf after a warning', 'a.php', 'application/pdf', 'application/pdf'],
  ['exe with a zip inside', 'a.zip', 'application/zip', '.zip'],
  ['noise', 'a.mp3', 'audio/mpeg', 'audio/*'],
  ['ffmpeg-picture.bmp', 'a.stl', BINARY, '.stl'],
  ['pdf', 'a.eps', BINARY, '.eps'],
  ['gzipped html', 'a.svgz', 'image/svg+xml', '.svgz image/*'],
  ['heic', 'a.avif', 'image/avif', 'image/avif'],
  ['zip', 'a.wmf', BINARY, '.wmf'],
  ['zip', 'a.sql', BINARY, '.sql'],
  ['text about BMW', 'a.bmp', 'image/bmp', 'image/*'],
  ['text about GIF', 'a.php', 'image/gif', 'image/*'],
  ['text about ID3', 'a.mp3', 'audio/mpeg', 'audio/*'],
  ['script', 'a.m3u', 'audio/x-mpegurl', 'audio/*'],
  ['html', 'a.ourformat', BINARY, 'text/plain'],
  ['html', 'a.html', 'text/html', 'text/plain'],
  ['svg', 'cat.png', 'image/png', 'image/*'],
  ['svg', 'a.svg', 'image/svg+xml', 'image/*'],
  ['svg after a long comment', 'a.svg', 'image/svg+xml', 'image/*'],
  ['svgz', 'a.svgz', 'image/svg+xml', 'image/*'],
  ['xml', 'a.xhtml', 'application/xhtml+xml', 'application/*'],
  ['noise', 'a.csv', 'text/csv', '.csv'],
  ['table of C strings', 'a.csv', 'text/csv', '.csv'],
])('%s as %s, labelled %s, fails %s before anything is stored', async (sample, filename, type, accept) => {
  const storage = spyStorage();
  const error = await failure(send(sample, filename, type, accept, storage, 13));
  expect(error).toMatchObject({ code: 'FILE_TYPE', status: 415, field: 'f', filename });
  expect(storage.calls).toEqual([]);
});

test.each(Object.keys(SAMPLES).filter((name) => name.startsWith('UTF-')))(
  '%s is text, and no audio',
  async (sample) => {
    for (const [filename, accept] of [
      ['a.srt', '.srt'],
      ['a.ps1', '.ps1'],
      ['a.csv', 'text/csv'],
    ]) {
      expect((await send(sample, filename, BINARY, accept)).files.f.detectedType).toBeUndefined();
    }
    for (const [filename, type] of [
      ['a.srt', BINARY],
      ['blob', BINARY],
      ['a.mp3', 'audio/mpeg'],
    ]) {
      expect(await failure(send(sample, filename, type, 'audio/*'))).toMatchObject({ code: 'FILE_TYPE' });
    }
  },
);

test.each(Object.keys(SAMPLES).filter((name) => name.includes('.')))(
  '%s passes its extension, and no other kind',
  async (name) => {
    const form = await send(name, name, BINARY, extname(name));
    expect(form.files.f.size).toBe(SAMPLES[name].length);
    expect(await failure(send(name, 'a.csv', 'text/csv', '.csv .pdf text/*'))).toMatchObject({ code: 'FILE_TYPE' });
  },
);

test.each([
  ['png', 'a.php', 'image/png', '.png', 'its name does not have an accepted extension'],
  ['jpeg', 'a.png', 'image/png', '.png', 'its content is image/jpeg'],
  ['chromium-audio.webm', 'r.wav', 'audio/wav', 'audio/wav', 'its content is audio/webm'],
  [
    'script',
    'a.png',
    'image/png',
    'text/plain',
    'its content is text with no known signature, which does not fit its name',
  ],
  [
    'unknown',
    'blob',
    'image/png',
    'image/*',
    'its content is binary with no known signature, which does not bear out its label',
  ],
  [
    'svg',
    'a.png',
    'image/png',
    'image/*',
    'it is image/svg+xml, which can hold scripts and so passes only a rule that names it',
  ],
  ['empty', 'a.png', 'image/png', '.png', 'it is empty, which does not fit its name'],
])('%s as %s, labelled %s, is told why it fails %s', async (sample, filename, type, accept, reason) => {
  const { message } = await failure(send(sample, filename, type, accept));
  expect(message).toBe(`The file "${filename}" is not of an accepted type: ${reason}. Send ${accept}.`);
});

test('no refusal names as the content a type that it asks for', async () => {
  const claims = [
    ['blob', BINARY],
    ['a.php', 'image/png'],
    ['a.txt', 'text/plain'],
    ['a.mp3', 'audio/mpeg'],
  ];
  const contentOf = (sample, filename, type, accept) =>
    send(sample, filename, type, accept).then(
      () => undefined,
      ({ message }) => /its content is (\w+\/\S+)\. Send/.exec(message)?.[1],
    );
  let tried = 0;
  for (const sample of Object.keys(SAMPLES)) {
    for (const [filename, type] of claims) {
      const content = await contentOf(sample, filename, type, 'model/vrml');
      if (!content) continue;
      const extension = mime.getExtension(content);
      for (const accept of [content, content.replace(/\/.*/, '/*'), ...(extension ? [`.${extension}`] : [])]) {
        expect(await contentOf(sample, filename, type, accept), `${sample} as ${filename}, ${accept}`).toBeUndefined();
        tried++;
      }
    }
  }
  expect(tried).toBeGreaterThan(500);
});

test.each([
  ['html', 'note.txt', 'text/*', 'text/plain', '.txt'],
  ['html', 'note.html', 'text/*', 'text/plain', '.txt'],
  ['svg', 'a.svg', 'text/*', 'text/plain', '.txt'],
  ['xml', 'a.xml', 'text/*', 'text/plain', '.txt'],
  ['svg', 'a.svg', '*/*', 'text/plain', '.txt'],
  ['svg', 'a.svg', BINARY, 'text/plain', '.txt'],
  ['svg', 'a.ourformat', '.ourformat', 'text/plain', '.ourformat'],
  ['svg', 'a.svg', 'image/* .svg', 'image/svg+xml', '.svg'],
  ['html', 'note.html', 'text/* text/html', 'text/html', '.html'],
  ['xml', 'a.xml', '*/* text/xml', 'application/xml', '.xml'],
])('%s as %s under %s is stored as %s', async (sample, filename, accept, acceptedType, extension) => {
  expect((await send(sample, filename, BINARY, accept)).files.f).toMatchObject({ acceptedType, extension });
});

test('no wildcard settles on what a browser runs, under any name', async () => {
  const settled = new Set();
  for (const sample of ['svg', 'svg after a long comment', 'svgz', 'html', 'xml', 'script']) {
    for (const extension of ['svg', 'svgz', 'html', 'xhtml', 'xml', 'xsl', 'rss', 'mml', 'js', 'mht', 'png', 'x3d']) {
      for (const kind of ['*', 'image', 'text', 'application', 'model', 'message']) {
        const form = await send(sample, `a.${extension}`, mime.getType(extension), `${kind}/*`).catch(() => {});
        if (form) settled.add(`${form.files.f.acceptedType} ${form.files.f.extension}`);
      }
    }
  }
  expect([...settled].sort()).toEqual(['application/gzip .gz', 'text/plain .txt']);
});

test.each([
  [undefined, '.txt'],
  ['image/png', '.txt'],
  ['image/svg+xml', '.svg'],
])('a drawing that the app adds as %s gets the extension %s', async (mediaType, extension) => {
  const form = await readForm(post([]), { storage: spyStorage() });
  expect((await form.add('a', { body: Buffer.from(SAMPLES.svg), mediaType })).extension).toBe(extension);
});

test('a drawing that compresses a thousandfold passes as .svgz', async () => {
  const drawing = gzipSync(`<svg xmlns="http://www.w3.org/2000/svg">${'<g/>'.repeat(500_000)}</svg>`);
  const spec = { files: { f: { accept: ['.svgz'] } }, storage: spyStorage() };
  expect((await readForm(post([file('f', 'a.svgz', drawing)]), spec)).files.f.extension).toBe('.svgz');
});
