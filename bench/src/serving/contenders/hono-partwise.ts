import { upload } from '@partwise/hono';
import { Hono } from 'hono';
import { noContent } from '../../web/handler.ts';
import { honoServer } from '../../web/hono-server.ts';
import { formSpec, reportPartwiseForm } from '../partwise-form.ts';
import type { CreateServer } from '../server-host.ts';

const serve: CreateServer = (job) =>
  honoServer(new Hono().post('/', upload(formSpec(job)), (c) => reportPartwiseForm(job, c.var.form).then(noContent)));

export default serve;
