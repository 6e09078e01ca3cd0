import { createServer } from 'node:http';
import { createApp, defineEventHandler, toNodeListener, toWebHandler, toWebRequest } from 'h3';
import { readForm } from 'partwise/node';
import route from './route';

// On Netlify and Lambda, Nitro calls an app this way. Node's request is then a stand-in with headers and no bytes.
const serverless = toWebHandler(
  createApp().use(
    defineEventHandler(({ node }) =>
      readForm(node.req, node.res, { files: { photo: {} } }).then(
        () => 'read',
        (error) => error.code,
      ),
    ),
  ),
);

const app = createApp()
  .use('/photos', route)
  .use(
    '/serverless',
    defineEventHandler((event) => serverless(toWebRequest(event))),
  );

createServer(toNodeListener(app)).listen(Number(process.env.PORT), process.env.HOST);
