import { createServer } from 'node:http';
import { createApp, createRouter, toNodeListener } from 'h3';
import route from './route';

const app = createApp().use(createRouter().post('/photos', route));
createServer(toNodeListener(app)).listen(Number(process.env.PORT), process.env.HOST);
