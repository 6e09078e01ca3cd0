import sqlite, { type Database } from 'node-sqlite3-wasm';

export type Attachment = {
  /** The client's text, to show and to offer as the download's name. It is never part of a path. */
  filename: string;
  mediaType: string;
  size: number;
  key: string;
  thumbnailKey: string | null;
};

export interface Ticket {
  id: number;
  subject: string;
  message: string;
  attachments: Attachment[];
}

// One row holds a ticket and its attachments, so one statement saves all of them or none.
const SCHEMA = `CREATE TABLE IF NOT EXISTS tickets (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  account TEXT NOT NULL,
  subject TEXT NOT NULL,
  message TEXT NOT NULL,
  attachments TEXT NOT NULL
)`;

/** The tickets, in a SQLite file. */
export class Tickets {
  readonly #database: Database;

  constructor(path: string) {
    this.#database = new sqlite.Database(path);
    this.#database.exec(SCHEMA);
  }

  add(account: string, ticket: Omit<Ticket, 'id'>): Ticket {
    const { lastInsertRowid } = this.#database.run(
      'INSERT INTO tickets (account, subject, message, attachments) VALUES (?, ?, ?, ?)',
      [account, ticket.subject, ticket.message, JSON.stringify(ticket.attachments)],
    );
    return { id: Number(lastInsertRowid), ...ticket };
  }

  find(account: string, id: string): Ticket | undefined {
    const query = 'SELECT id, subject, message, attachments FROM tickets WHERE account = ? AND id = ?';
    const row = this.#database.get(query, [account, id]);
    return row ? ({ ...row, attachments: JSON.parse(String(row.attachments)) } as Ticket) : undefined;
  }

  remove(id: number): void {
    this.#database.run('DELETE FROM tickets WHERE id = ?', id);
  }

  close(): void {
    this.#database.close();
  }
}
