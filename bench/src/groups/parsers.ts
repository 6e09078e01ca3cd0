import type { BoundaryShape } from '../bodies/boundaries.ts';
import type { Content } from '../bodies/contents.ts';
import type { FormShape } from '../bodies/form-body.ts';
import type { ParserInput } from '../parsing/parser-host.ts';
import { openParserTrial } from '../parsing/parser-trial.ts';
import type { Contender, Group, Row } from '../suite-types.ts';
import { KiB, MiB } from '../units.ts';

const CONTENDERS: Contender[] = [
  { name: 'FormDataParser', role: 'partwise', module: 'parsing/contenders/form-data-parser.ts' },
  { name: 'parseFormData', role: 'partwise', module: 'parsing/contenders/parse-form-data.ts' },
  { name: 'busboy', role: 'peer', module: 'parsing/contenders/busboy.ts' },
  { name: '@fastify/busboy', role: 'peer', module: 'parsing/contenders/fastify-busboy.ts' },
  { name: 'formidable', role: 'peer', module: 'parsing/contenders/formidable.ts' },
  { name: 'multipasta', role: 'peer', module: 'parsing/contenders/multipasta.ts' },
  { name: '@remix-run/multipart-parser', role: 'peer', module: 'parsing/contenders/remix.ts' },
  { name: 'memory copy', role: 'limit', module: 'parsing/contenders/memory-copy.ts' },
];

function row(id: string, title: string, ratio: number, form: FormShape, bodies = 1): Row<ParserInput> {
  return {
    id,
    title,
    input: { form, chunkSize: 64 * KiB, bodies },
    bytes: form.files && !form.fields ? form.files.count * form.files.size : undefined,
    targets: { FormDataParser: [{ metric: 'time', ratio }], parseFormData: [{ metric: 'time', ratio: 1 }] },
  };
}

function files(boundary: BoundaryShape, content: Content, size: number, count = 1): FormShape {
  return { boundaries: [boundary], files: { count, size, content } };
}

const CLIENTS: BoundaryShape[] = ['browser', 'curl', 'undici'];
const SMALL_FORM: FormShape = { ...files('browser', 'random', 2 * KiB), boundaries: CLIENTS, fields: 5 };

const ROWS = [
  row('small-form', '5 fields and a 2 KiB file', 4, SMALL_FORM, 120),
  row('fields', '500 short fields', 5, { boundaries: CLIENTS, fields: 500 }, 3),
  row('files', '100 files of 8 KiB', 3, files('browser', 'random', 8 * KiB, 100)),
  row('cached', 'Random file, 384 KiB', 2, files('browser', 'random', 384 * KiB)),
  row('large', 'Random file, 100 MiB', 1.2, files('curl', 'random', 100 * MiB)),
  row('csv', 'CSV with CRLF line ends', 1.5, files('browser', 'csv', MiB)),
  row('short-boundary', 'Random file, 5-byte boundary', 3, files('short', 'random', MiB)),
  row('near-miss', 'Near-miss delimiters', 1, files('browser', 'near-miss', MiB)),
  row('crlf', 'All CRLF', 1, files('undici', 'crlf', MiB)),
  row('dashes', 'All dashes', 1, files('curl', 'dashes', MiB)),
  row('lf-text', 'Text with LF only', 1, files('undici', 'lf-text', MiB)),
];

export const parsers: Group<ParserInput> = {
  id: 'parsers',
  title: 'Parsers, 64 KiB chunks',
  metrics: ['time'],
  processes: 2,
  rounds: 3,
  contenders: CONTENDERS,
  rows: ROWS,
  open: openParserTrial,
};

const LEVEL = { parseFormData: [{ metric: 'time', ratio: 1 }] } satisfies Row['targets'];

/** Some of the rows above, in chunks of another size. */
function inChunks(suffix: string, label: string, chunkSize: number, ids: string[]): Row<ParserInput>[] {
  return ROWS.filter(({ id }) => ids.includes(id)).map((row) => ({
    ...row,
    id: `${row.id}-${suffix}`,
    title: `${row.title}, ${label} chunks`,
    input: { ...row.input, chunkSize },
    targets: row.id === 'cached' ? { FormDataParser: [{ metric: 'time', ratio: 1.2 }], ...LEVEL } : undefined,
  }));
}

export const smallChunks: Group<ParserInput> = {
  ...parsers,
  id: 'small-chunks',
  title: 'Parsers, smaller chunks',
  rows: [
    ...inChunks('16k', '16 KiB', 16 * KiB, ['cached', 'csv']),
    ...inChunks('1400', '1,400-byte', 1400, ['small-form', 'fields', 'cached', 'csv']),
  ],
};
