import type { IncomingMessage } from 'node:http';
import createError from 'http-errors';

export interface Account {
  id: string;
  /** How many attachments one ticket may have, and how large each may be. */
  plan: { maxCount: number; maxSize: `${number}mb` };
}

const ACCOUNTS: Account[] = [
  { id: 'free', plan: { maxCount: 3, maxSize: '1mb' } },
  { id: 'pro', plan: { maxCount: 10, maxSize: '25mb' } },
];

/** Stands in for a login: there is one account for each plan, and its id is its bearer token. */
export function accountOf({ headers }: Pick<IncomingMessage, 'headers'>): Account {
  const account = ACCOUNTS.find(({ id }) => headers.authorization === `Bearer ${id}`);
  if (account) return account;
  throw createError(401, 'Send the header "Authorization: Bearer free" or "Authorization: Bearer pro".', {
    headers: { 'www-authenticate': 'Bearer' },
  });
}
