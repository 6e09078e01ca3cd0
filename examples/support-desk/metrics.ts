import { subscribe } from 'node:diagnostics_channel';
import { type FormTrace, MultipartError } from '@partwise/express';
import { Counter, Histogram, Registry } from 'prom-client';

/** Counts every form of this process, for Prometheus. */
export const metrics: Registry = new Registry();

const registers = [metrics];
const forms = new Counter({
  name: 'upload_forms_total',
  help: 'Forms, by outcome and error code',
  labelNames: ['outcome', 'code'],
  registers,
});
const files = new Counter({ name: 'upload_files_total', help: 'Files of the forms that were kept', registers });
const bytes = new Counter({ name: 'upload_bytes_total', help: 'Bytes read from request bodies', registers });
const seconds = new Histogram({ name: 'upload_seconds', help: 'Time from first byte to outcome', registers });

const timers = new WeakMap<FormTrace, () => void>();

subscribe('tracing:partwise.form:start', (trace) => timers.set(trace as FormTrace, seconds.startTimer()));

subscribe('tracing:partwise.form:asyncEnd', (message) => {
  const trace = message as FormTrace;
  timers.get(trace)?.();
  forms.inc({ outcome: trace.outcome, code: trace.error instanceof MultipartError ? trace.error.code : '' });
  bytes.inc(trace.bytes);
  if (trace.outcome === 'kept') files.inc(trace.files);
});
