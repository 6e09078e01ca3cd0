/**
 * Lower is better for each. `time` is elapsed and `cpu` is processor time, in seconds a body; `wait` is how long a client
 * waits for its answer. `rss` is the peak of resident memory, and `growth` how far that is above an idle server's, in bytes.
 */
export type Metric = 'time' | 'wait' | 'cpu' | 'rss' | 'growth';

export type Figures = Partial<Record<Metric, number>>;

/** How many times better a contender must be than the best peer on the row. */
export interface Target {
  metric: Metric;
  ratio: number;
  /** Compare with the contender's own figure on this other row instead. */
  baseRow?: string;
  /** Compare with the peers that flush, and not with those that do not. */
  flushing?: boolean;
}

export type Runtime = 'node' | 'bun' | 'deno';

export interface Contender {
  name: string;
  /** A `limit` does none of the parsing, and shows what the rest of the work costs. */
  role: 'partwise' | 'peer' | 'limit';
  /** The file whose default export does the work, relative to `bench/src`. */
  module: string;
  /** The file that runs a server's `module`, if that exports a `CreateHandler` and no `CreateServer`. */
  host?: string;
  /** Node by default. */
  runtime?: Runtime;
  /** The one peer to compare with, in place of the best. */
  rival?: string;
  /** Targets that hold on every row. */
  targets?: Target[];
  /** The only rows that it runs on, by id. */
  rows?: string[];
  /** A server that must refuse a file of the wrong format, and name each stored file by its format. */
  checked?: boolean;
  /** A server whose files reach the device before it answers. One of Partwise's is compared with both kinds of peer. */
  flushes?: boolean;
}

export interface Row<Input = unknown> {
  id: string;
  title: string;
  input: Input;
  /** Bytes of content in one body, where the figure reads better as a rate. */
  bytes?: number;
  /** Targets by contender name. */
  targets?: Record<string, Target[]>;
  /** These three override the group's. The metrics are among the group's. */
  metrics?: Metric[];
  processes?: number;
  rounds?: number;
  /** Left out of a quick run. */
  slow?: boolean;
  /** What the row needs and this machine lacks. It is then left out, unless it is named. */
  lacks?: string;
}

export interface RunOptions {
  /** Measure briefly, for a trial. */
  quick: boolean;
  /** Where each contender's process writes a CPU profile. */
  profileDirectory?: string;
  /** Bundle Partwise's packages from their source, which needs no build. */
  source?: boolean;
}

/** One contender, ready to be measured on one row. A method that rejects marks the contender as failed there. */
export interface Trial {
  /** Set-up that measures nothing, and so runs for all contenders at once. */
  prepare?(): Promise<unknown>;
  warmUp?(): Promise<unknown>;
  sample(): Promise<Figures>;
  close(): Promise<void>;
}

/** Rows that share contenders and a way of measuring. */
export interface Group<Input = unknown> {
  id: string;
  title: string;
  metrics: Metric[];
  /** In how many passes a row is measured, each with new processes. Once by default, and in a quick run. */
  processes?: number;
  /** How many samples are taken each time. */
  rounds: number;
  contenders: Contender[];
  rows: Row<Input>[];
  /** The metrics that the page shows. All by default. */
  pageMetrics?: Metric[];
  /** The page's tables by id, with their contenders' names. By default one has all, under the group's id. */
  tables?: Record<string, { contenders: string[]; metrics?: Metric[] }>;
  open(contender: Contender, input: Input, options: RunOptions): Promise<Trial>;
}

/** One figure for each round, or the reason why there are none. */
export type Outcome = Partial<Record<Metric, number[]>> & { failure?: string };

export interface RowResult {
  date: string;
  machine: string;
  /** By contender name. */
  outcomes: Record<string, Outcome>;
}

/** By row id. */
export type GroupResults = Record<string, RowResult>;
