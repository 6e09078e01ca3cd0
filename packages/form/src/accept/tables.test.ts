// Every entry of the two tables that we ship: the formats that file-type detects, and the registry of extensions.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { supportedExtensions } from 'file-type/core';
import otherTypes from 'mime/types/other.js';
import standardTypes from 'mime/types/standard.js';
import { afterEach, expect, test, vi } from 'vitest';
import { BINARY, SAMPLES } from '../../test/file-samples.ts';
import { checkType } from './accept.ts';
import { parseAccept } from './accept-rule.ts';

/** What file-type is to answer, since there is no sample of most of its formats. */
const detector = vi.hoisted(() => ({ answer: undefined }));
vi.mock('file-type/core', async (original) => {
  const real = await original();
  return { ...real, fileTypeFromBuffer: async (bytes) => detector.answer ?? real.fileTypeFromBuffer(bytes) };
});
afterEach(() => {
  detector.answer = undefined;
});

const SOURCE = readFileSync(new URL('../../node_modules/file-type/core.js', import.meta.url), 'utf8');
const FORMATS = Array.from(
  SOURCE.matchAll(/(?:case '(.+?)':\s*return \{\s*)?ext: '(.+?)',.*\s*mime: (?:mimeType|'(.+?)')/g),
  ([, label, ext, mime = label]) => ({ ext, mime }),
);
/** A star marks an extension that more often means another type. */
const REGISTRY = Object.entries({ ...standardTypes, ...otherTypes }).flatMap(([type, extensions]) =>
  extensions.map((entry) => ({ type, extension: entry.replace('*', ''), isUsual: !entry.startsWith('*') })),
);

async function passes(bytes, extension, pattern, mediaType = BINARY) {
  const file = { name: 'f', filename: `a.${extension}`, mediaType, headers: {} };
  try {
    return Boolean(await checkType(file, Buffer.from(bytes), parseAccept('accept', [pattern])));
  } catch (error) {
    if (error.code !== 'FILE_TYPE') throw error;
    return false;
  }
}

/** The patterns among an entry's own extension and type that give these bytes another verdict than `expected`. */
async function misjudged(entries, bytes, expected = true) {
  expect(entries.length).toBeGreaterThan(0);
  const found = [];
  for (const { type, extension } of entries) {
    for (const pattern of [`.${extension}`, type]) {
      if ((await passes(bytes, extension, pattern, type)) !== expected) found.push(`a.${extension} under ${pattern}`);
    }
  }
  return found;
}

test("the formats that are read from file-type's source are all that it has", () => {
  expect(new Set(FORMATS.map(({ ext }) => ext))).toEqual(supportedExtensions);
});

test("each detected format passes under its own extension and type, and under the registry's name for it", async () => {
  const found = [];
  for (const format of FORMATS) {
    detector.answer = format;
    const extension = format.ext.toLowerCase();
    const type = format.mime.split(';')[0].toLowerCase();
    const names = REGISTRY.filter((entry) => entry.extension === extension && entry.isUsual).map((entry) => entry.type);
    const registered = names.filter((name) => name !== BINARY);
    const entries = REGISTRY.filter((entry) => entry.isUsual && entry.type === type);
    const own = [type, ...registered].map((each) => ({ type: each, extension }));
    found.push(...(await misjudged([...own, ...entries], SAMPLES.unknown)).map((line) => `${type}: ${line}`));
  }
  expect(found).toEqual([]);
});

test('no detected format passes for a PNG, a PDF or a CSV that it is not', async () => {
  const found = [];
  for (const format of FORMATS) {
    detector.answer = format;
    const disguises = REGISTRY.filter(
      ({ extension }) => /^(?:png|pdf|csv)$/.test(extension) && !format.ext.endsWith(extension),
    );
    found.push(...(await misjudged(disguises, SAMPLES.unknown, false)).map((line) => `${format.mime}: ${line}`));
  }
  expect(found).toEqual([]);
});

const withType = (pattern) => REGISTRY.filter(({ type, isUsual }) => isUsual && pattern.test(type));
const isSvg = ({ type }) => type === 'image/svg+xml';

test.each([
  [
    'XML',
    SAMPLES.xml,
    withType(/[/+]xml$|^text\/.*(?:ml|component)$/).filter((entry) => !isSvg(entry) && !/yaml/.test(entry.type)),
  ],
  ['zip', SAMPLES.zip, withType(/\+zip$|opendocument|officedocument|macroenabled/)],
  ['JSON', SAMPLES.json, withType(/[/+]json$/)],
  ['text', SAMPLES.csv, withType(/^text\/(?!rtf)/)],
])('each format that is built on %s passes as that', async (_name, bytes, entries) => {
  expect(await misjudged(entries, bytes)).toEqual([]);
});

test('each extension that is another one with a z passes as gzip', async () => {
  const zipped = REGISTRY.filter(({ type, extension }) =>
    REGISTRY.some(
      (other) =>
        other.type === type &&
        [`${other.extension}z`, other.extension.replace(/.$/, 'z')].includes(extension) &&
        other.extension !== extension,
    ),
  );
  expect(
    await misjudged(
      zipped.filter((entry) => !isSvg(entry) && entry.type !== BINARY),
      gzipSync(SAMPLES.xml),
    ),
  ).toEqual([]);
});

test.each([
  '<?xml version="1.0"?> starts such a file',
  '<svg width="9"></svg>\n# Title',
  'BEGIN:VCARD starts a contact',
  'BEGIN:VCALENDAR starts a calendar',
  'WEBVTT is a format',
  '-----BEGIN PGP MESSAGE-----\n',
  'REGEDIT4\r\n',
  'Windows Registry Editor Version 5.00\r\n',
  'solid is a word, and endsolid is not',
  '!<arch> starts an archive',
  '%!TEX',
  'BM',
  'MZ',
  'ID3',
])('text that starts with %j passes as a note', async (text) => {
  expect(await misjudged(withType(/^text\/(?:plain|markdown|x-org|x-rst)$/), text)).toEqual([]);
});

test.each([
  ['pbm', 'P1\n1 1\n0\n'],
  ['xbm', '/* A dot */\n#define a_width 1\n'],
  ['xpm', '/* XPM */\n'],
])('a .%s picture that is written as text is an image', async (extension, text) => {
  expect(await passes(text, extension, 'image/*')).toBe(true);
});

test.each(['exe', 'elf', 'png', 'pdf'])(
  '%s passes under no extension of a format that is text, XML or zip',
  async (sample) => {
    const entries = withType(/^text\/|[/+](?:xml|json)$|\+zip$/);
    expect(await misjudged(entries, SAMPLES[sample], false)).toEqual([]);
  },
);

test.each(['exe', 'script', 'html', 'zip', 'gzip', 'xml'])(
  '%s passes for no picture, recording or film',
  async (sample) => {
    const found = [];
    for (const { type, extension } of withType(/^(?:image|audio|video)\//)) {
      if (await passes(SAMPLES[sample], extension, type.replace(/\/.*/, '/*'), type))
        found.push(`${type} ${extension}`);
    }
    expect(found).toEqual([]);
  },
);
