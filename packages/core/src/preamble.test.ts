import { expect, test } from 'vitest';
import { CONTENT_TYPE, field, file, form } from '../test/bodies.ts';
import { messageOf } from '../test/message-case.ts';
import { checkWireCase } from '../test/wire-case.ts';
import { FormDataParser } from './index.ts';

const check = (body, expected) => checkWireCase({ contentType: CONTENT_TYPE, body, ...expected });
const damaged = (line, body) => body.replace('--B\r\n', line);

test.each([' --B\r\n', '-B\r\n', 'B\r\n', '--b\r\n', '--Bx\r\n', '--B\r', '--B', '"--B\r\n', '\xef\xbb--B\r\n', ''])(
  'a form whose first delimiter is %j is malformed',
  async (line) => {
    const refused = { error: 'MALFORMED_PART', parts: [] };
    await check(damaged(line, form(file('f', 'data'))), refused);
    await check(damaged(line, form(field('a', '1'), field('b', '2'))), refused);
  },
);

test.each([4, 100_000])('the error names the cause, for a lost part of %d bytes', (size) => {
  const body = Buffer.from(` ${form(file('f', 'x'.repeat(size)))}`);
  expect(() => new FormDataParser({ boundary: 'B' }).write(body)).toThrow(
    /first delimiter is damaged.* after " --B".* exactly "--B"/,
  );
});

test('a lost part over framingSize is the same error for every chunking', () =>
  check(` ${form(file('f', 'x'.repeat(40)))}`, { error: 'MALFORMED_PART', options: { limits: { framingSize: 60 } } }));

test('half a byte-order mark is preamble like any other, wherever framingSize cuts it', async () => {
  const body = `\xef\xbb${form(field('a', '1'))}`;
  const enough = body.indexOf('name=') + 'name='.length;
  await check(body, { error: 'MALFORMED_PART', options: { limits: { framingSize: enough } } });
  expect(await messageOf(body, { boundary: 'B', limits: { framingSize: 14 } })).toMatchObject({ error: 'framingSize' });
});

test.each([
  'This is a multi-part message in MIME format.\r\n',
  'Content-Type: multipart/form-data;\r\n boundary=B\r\nContent-Disposition: inline; filename=a\r\n\r\n',
  'Parts begin with --B and a Content-Disposition: form-data header.\r\n-- \r\nname=value\r\n',
])('%j is an honest preamble', async (preamble) => {
  await check(preamble + form(field('a', '1')), { parts: [{ value: '1' }] });
  await check(preamble + form(), { parts: [] });
});

const PART = '--B\r\nContent-Type: text/plain\r\n\r\nx\r\n';

test.each([
  [' --B\r\n', 2],
  ['-B\r\n', 2],
  ['--C\r\n', 2],
  ['', 1],
])('a message whose first delimiter is %j, of %d parts, is malformed', async (line, count) => {
  const body = damaged(line, form(PART.repeat(count)));
  expect(await messageOf(body, { boundary: 'B' })).toEqual({ bodies: [], error: 'MALFORMED_PART' });
});

test('a stream that has its delimiter after each frame loses only the first', async () => {
  expect(await messageOf(damaged('', form(PART, PART)), { boundary: 'B' })).toEqual({ bodies: ['x'] });
});
