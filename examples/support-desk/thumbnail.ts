import { buffer } from 'node:stream/consumers';
import type { FileContent } from '@partwise/express';
import sharp from 'sharp';

/** A small WebP of a picture, or nothing if the picture is damaged or has too many pixels to decode safely. */
export async function makeThumbnail(picture: FileContent): Promise<Buffer | undefined> {
  return sharp(await buffer(picture.stream()), { autoOrient: true, limitInputPixels: 50_000_000 })
    .resize(200, 200, { fit: 'inside', withoutEnlargement: true })
    .webp()
    .toBuffer()
    .catch(() => undefined);
}
