import { describe, expect, test } from 'vitest';
import { instrumentSubjects } from './instrument.ts';
import { search } from './search.ts';
import { TARGETS } from './targets/index.ts';
import { watchedSearch } from './watched-search.ts';

const script = await instrumentSubjects();
const options = { script, corpus: [], seed: 1, seconds: Infinity };

/** Replaces one method of a subject. In `body`, `real` is the method as it was, and `a`, `b` and `c` its arguments. */
function plant(method, body) {
  const place = `module.exports.${method.replace('.', '.prototype.')}`;
  return `${script};{ const was = ${place}; ${place} = function (a, b, c) { const real = was.bind(this); ${body} }; }`;
}

test.each(Object.keys(TARGETS))('a short search of %s finds nothing', async (name) => {
  const { finding, runs } = await search(TARGETS[name], { ...options, maxRuns: 300 });
  expect(finding).toBeUndefined();
  expect(runs).toBeGreaterThanOrEqual(300);
});

describe('a planted fault is found', () => {
  test.each([
    [
      'an error of another class',
      'headers',
      'MultipartParser.write',
      'if (a.includes(0)) null.a; real(a)',
      /TypeError/,
    ],
    ['a result that depends on chunks', 'framing', 'FormDataParser.write', 'if (a.length > 1) real(a)', /deep-equal/],
    ['a cut body taken as whole', 'framing', 'MultipartParser.end', '', /deep-equal/],
    [
      'a fault in one scanner strategy',
      'scanner',
      'BoundaryScanner.find',
      'return !WebAssembly && c - b > 500 ? c : real(a, b, c)',
      /strictly equal/,
    ],
    ['a boundary that is misread', 'content-type', 'FormDataParser.write', 'real(a.subarray(1))', /deep-equal/],
    [
      'wrongly decoded bytes',
      'transfer',
      'MultipartParser.write',
      'real(a.map((x) => (x === 95 ? 45 : x)))',
      /deep-equal/,
    ],
    ['a lost field', 'nested-names', 'FieldCollector.add', 'if (!a.includes("[00]")) real(a, b)', /deep-equal/],
    [
      'a plus sign read wrongly',
      'urlencoded',
      'UrlencodedParser.write',
      'real(a.filter((x) => x !== 43))',
      /deep-equal/,
    ],
  ])('%s', async (_title, name, method, body, problem) => {
    const { finding } = await search(TARGETS[name], { ...options, script: plant(method, body), maxRuns: 5000 });
    expect(finding?.problem).toMatch(problem);
  });

  test.each([
    ['a range that is too long', 'content-range', 'contentRange', 'chunk.place.end++', /The range is not/],
    ['an index past the last chunk', 'chunk-fields', 'resumableJs', 'chunk.place++', /index/],
  ])('%s', async (_title, name, protocol, change, problem) => {
    const faulty = `${script};{ const real = module.exports.${protocol}();
      const describe = (request) => { const chunk = real.describe(request); ${change}; return chunk; };
      module.exports = { ...module.exports, ${protocol}: () => ({ describe }) }; }`;
    const { finding } = await search(TARGETS[name], { ...options, script: faulty, maxRuns: 5000 });
    expect(finding?.problem).toMatch(problem);
  });

  test.each([
    ['a JSON level that is not counted', 'json-body', 'measureJson', '({ ...real(a), levels: 1 })', /deep-equal/],
    ['a number that was not sent', 'coercion', 'coerce', '({ ...real(a, b), n: 0 })', /not sent|became/],
    [
      'a parsed body that is dropped',
      'parsed-body',
      'receiveAlone',
      '{ if (c.transport.parsed) c.transport.parsed = { body: {} }; return real(a, b, c); }',
      /deep-equal/,
    ],
    ['rows that lose their files', 'file-names', 'planForm', 'real({ ...a, filter: () => false })', /not in its row/],
    [
      'a compressed body that loses its file',
      'compression',
      'receiveAlone',
      `real(a, b, c).then((form) => (c.transport.header('content-encoding') && delete form.files.f, form))`,
      /deep-equal/,
    ],
  ])('%s', async (_title, name, subject, result, problem) => {
    const faulty = `${script};{ const real = module.exports.${subject};
      module.exports = { ...module.exports, ${subject}: (a, b, c) => ${result} }; }`;
    const { finding } = await search(TARGETS[name], { ...options, script: faulty, maxRuns: 5000 });
    expect(finding?.problem).toMatch(problem);
  });

  test('an endless loop', async () => {
    const faulty = { ...options, script: plant('UrlencodedParser.end', 'for (;;);') };
    expect((await watchedSearch('urlencoded', faulty, 0.2)).finding?.problem).toMatch(/No result/);
  });
});
