import { route } from '@react-router/dev/routes';

export default [route('photos', 'resource.ts'), route('page', 'page.tsx')];
