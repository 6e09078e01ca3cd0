import type { SeededRandom } from './seeded-random.ts';

export type Content = 'random' | 'jpeg' | 'mp4' | 'csv' | 'lf-text' | 'near-miss' | 'crlf' | 'dashes';

interface ContentKind {
  extension: string;
  mediaType: string;
  generate(size: number, random: SeededRandom, boundary: string): Buffer;
}

const WORDS = `the of and to in for with from order invoice customer account report water garden number morning
  Berlin London Madrid Toronto Warsaw Boston January shipped pending refund follow-up warehouse quarterly Foundation
  information data form boundary café`.split(/\s+/);

export function words(count: number, random: SeededRandom): string {
  return Array.from({ length: count }, () => random.pick(WORDS)).join(' ');
}

function csvLine(random: SeededRandom): string {
  const date = `20${10 + random.below(15)}-0${1 + random.below(9)}-${10 + random.below(19)}`;
  const price = (random.below(100_000) / 100).toFixed(2);
  return `${random.below(1e6)},${date},${words(1, random)},"${words(3, random)}",${price},${random.characters(8)}\r\n`;
}

function fillWithLines(size: number, line: () => string): Buffer {
  const bytes = Buffer.alloc(size, ' ');
  // A character takes up to four bytes, and `write` never writes part of one.
  for (let offset = 0; offset < size - 4; ) offset += bytes.write(line(), offset);
  return bytes;
}

/** Compressed data is as good as random, so only the signature tells a format. */
function signed(signature: string): ContentKind['generate'] {
  return (size, random) => {
    const bytes = random.bytes(size);
    bytes.write(signature, 'latin1');
    return bytes;
  };
}

const BINARY = { extension: 'bin', mediaType: 'application/octet-stream' };

export const CONTENTS: Record<Content, ContentKind> = {
  random: { ...BINARY, generate: (size, random) => random.bytes(size) },
  jpeg: { extension: 'jpg', mediaType: 'image/jpeg', generate: signed('\xff\xd8\xff\xe0\0\x10JFIF\0') },
  mp4: { extension: 'mp4', mediaType: 'video/mp4', generate: signed('\0\0\0\x14ftypisom\0\0\x02\0mp41') },
  csv: {
    extension: 'csv',
    mediaType: 'text/csv',
    generate: (size, random) => fillWithLines(size, () => csvLine(random)),
  },
  'lf-text': {
    extension: 'txt',
    mediaType: 'text/plain',
    generate: (size, random) => fillWithLines(size, () => `${words(4 + random.below(12), random)}\n`),
  },
  'near-miss': { ...BINARY, generate: (size, _, boundary) => Buffer.alloc(size, `\r\n--${boundary.slice(0, -1)}!`) },
  crlf: { ...BINARY, generate: (size) => Buffer.alloc(size, '\r\n') },
  dashes: { ...BINARY, generate: (size) => Buffer.alloc(size, '-') },
};
