// An upload that ends unfinished leaves a record, so that a client which goes on with it can be stopped.
import { attemptCounter } from './attempts.ts';
import type { Upload } from './upload.ts';
import { type Entry, isLive, isUnfinished, NOTICE_TIME } from './upload-log.ts';

const REASONS = {
  expired: 'The upload has expired',
  cancelled: 'The upload was cancelled',
  evicted: 'The upload was idle when its owner needed the room',
  mixed: 'Two different files were being sent as one upload',
};

/** `undefined` if another change was quicker. */
export function drop(upload: Upload, entry: Entry, reason: keyof typeof REASONS): Promise<Entry | undefined> {
  const { token, claims, route, identifier, opener, touched, expires, earlier } = entry.state;
  const disputed = entry.state.disputed || reason === 'mixed' || undefined;
  // The client of a cancelled upload has stopped. Any other may go on, at once or after a long pause.
  const shared = reason === 'cancelled' && !disputed ? entry.state.shared : 'replaced';
  const message = `${REASONS[reason]}, and what had arrived is gone. Send the file again from its start.`;
  return upload.change(entry, {
    phase: 'refused',
    token,
    expires: Math.min(expires ?? Infinity, Date.now()) + NOTICE_TIME,
    claims,
    reserved: 0,
    route,
    identifier,
    opener,
    touched,
    disputed,
    shared,
    earlier: earlier && {},
    error: { code: 'CONFLICT', message },
  });
}

/** The latest record, after dropping an upload that has expired. */
export async function currentEntry(upload: Upload): Promise<Entry | undefined> {
  for (const count = attemptCounter(); ; count()) {
    const entry = await upload.log.latest();
    if (!entry || isLive(entry.state) || !isUnfinished(entry.state)) return entry;
    // With no notice left to give, the log may be erased at any moment, and a write could land in its successor.
    if (Date.now() >= (entry.state.expires as number) + NOTICE_TIME) return entry;
    const dropped = await drop(upload, entry, 'expired');
    if (dropped) return dropped;
  }
}
