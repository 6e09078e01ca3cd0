import { H3, serve } from 'h3';
import route from './route';

serve(new H3().post('/photos', route), { hostname: process.env.HOST, port: process.env.PORT });
