import { bodyLimit, H3, serve } from 'h3';
import { withForm } from 'partwise/form';
import { photoForm } from './photos';
import route from './route';

const app = new H3()
  .post('/photos', route)
  .post('/limited', route, { middleware: [bodyLimit(1024)] })
  .post('/refused', async (event) => {
    await withForm(event.req, photoForm, () => {});
    event.res.status = 409;
    return 'No.';
  });

serve(app, { hostname: process.env.HOST, port: process.env.PORT });
