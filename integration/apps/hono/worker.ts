export { app as default } from './route';
