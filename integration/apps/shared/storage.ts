import { diskStorage } from 'partwise/form';

export const storage = diskStorage({ directory: 'uploads' });
