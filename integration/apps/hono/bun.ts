import { app } from './route';

Bun.serve({ fetch: app.fetch, hostname: process.env.HOST, port: process.env.PORT });
