import { app } from './route';

app.listen(Number(process.env.PORT), String(process.env.HOST));
