import { problemHandler, safeFilename, upload } from '@partwise/express';
import express, { type Express, type Request, type Response } from 'express';
import createError from 'http-errors';
import { z } from 'zod';
import { accountOf } from './accounts.ts';
import type { FileStore } from './file-stores.ts';
import { metrics } from './metrics.ts';
import type { Scan } from './scanner.ts';
import { makeThumbnail } from './thumbnail.ts';
import type { Attachment, Ticket, Tickets } from './tickets.ts';

const fields = z.object({ subject: z.string().trim().min(1).max(200), message: z.string().max(10_000).default('') });
const accept = ['image/png', 'image/jpeg', 'image/webp', 'application/pdf', 'text/plain'];

/** What a client sees of a ticket: addresses in place of the storage's keys. */
function present({ attachments, ...ticket }: Ticket): object {
  return {
    ...ticket,
    attachments: attachments.map(({ key, thumbnailKey, ...attachment }, index) => {
      const url = `/tickets/${ticket.id}/attachments/${index}`;
      return { ...attachment, url, thumbnail: thumbnailKey && `${url}/thumbnail` };
    }),
  };
}

/** The name ends as the content does, so that text sent as "invoice.bat" is not saved as a program. */
function downloadName(filename: string | undefined, extension = ''): string {
  const name = safeFilename(filename);
  return name.toLowerCase().endsWith(extension) ? name : name + extension;
}

export function createDesk(tickets: Tickets, store: FileStore, scan: Scan): Express {
  const app = express();

  function ticketOf(req: Request<{ id: string }>): Ticket {
    const ticket = tickets.find(accountOf(req).id, req.params.id);
    if (!ticket) throw createError(404, 'There is no such ticket.');
    return ticket;
  }

  function attachmentOf(req: Request<{ id: string; index: string }>): Attachment {
    const attachment = ticketOf(req).attachments[Number(req.params.index)];
    if (!attachment) throw createError(404, 'There is no such attachment.');
    return attachment;
  }

  function sendFile(key: string, mediaType: string, req: Request, res: Response): void | Promise<void> {
    res.setHeader('content-type', mediaType);
    res.set({ 'x-content-type-options': 'nosniff', 'cache-control': 'private, no-cache' });
    return store.send(key, req, res);
  }

  app.post(
    '/tickets',
    // Files wait in the default, temporary storage, so nothing reaches the store before it has been scanned.
    upload((req) => {
      const { maxCount, maxSize } = accountOf(req).plan;
      return {
        fields,
        files: { attachments: { maxCount, maxSize, minSize: 1, accept, check: scan } },
        invalidFiles: 'skip',
      };
    }),
    async (req, res) => {
      const { form } = req;
      const attachments: Attachment[] = [];
      for (const file of form.files.attachments) {
        const mediaType = file.acceptedType ?? 'application/octet-stream';
        const stored = await form.add('attachment', { body: file }, store.storage);
        const body = mediaType.startsWith('image/') ? await makeThumbnail(file) : undefined;
        const thumbnail = body && (await form.add('thumbnail', { body, mediaType: 'image/webp' }, store.storage));
        attachments.push({
          filename: downloadName(file.filename, file.extension),
          mediaType,
          size: file.size,
          key: stored.location.key,
          thumbnailKey: thumbnail?.location.key ?? null,
        });
      }
      const ticket = tickets.add(accountOf(req).id, { ...form.fields, attachments });
      // Until here, a failure removes all that has been added to the store. From here on, the ticket needs it.
      await form.keep();
      res.status(201).json({ ...present(ticket), refused: form.refused });
    },
  );

  app.get('/tickets/:id', (req, res) => res.json(present(ticketOf(req))));

  app.get('/tickets/:id/attachments/:index', (req, res) => {
    const { filename, key, mediaType } = attachmentOf(req);
    // Express quotes and encodes the name. As an attachment, the file is never shown as a page of this site.
    res.attachment(filename);
    return sendFile(key, mediaType, req, res);
  });

  app.get('/tickets/:id/attachments/:index/thumbnail', (req, res) => {
    const { thumbnailKey } = attachmentOf(req);
    if (!thumbnailKey) throw createError(404, 'This attachment has no thumbnail.');
    return sendFile(thumbnailKey, 'image/webp', req, res);
  });

  app.delete('/tickets/:id', async (req, res) => {
    const { id, attachments } = ticketOf(req);
    // The row goes last. If the store fails, the row still names the files, and the request can be repeated.
    for (const { key, thumbnailKey } of attachments) {
      await store.remove(key);
      if (thumbnailKey) await store.remove(thumbnailKey);
    }
    tickets.remove(id);
    res.status(204).end();
  });

  app.get('/metrics', async (_req, res) => res.type(metrics.contentType).send(await metrics.metrics()));

  app.use(problemHandler);
  return app;
}
