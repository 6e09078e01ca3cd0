import Hapi from '@hapi/hapi';
import { route } from './route';

const server = Hapi.server({ host: process.env.HOST, port: process.env.PORT, debug: { request: ['error'] } });
server.route(route);
await server.start();
