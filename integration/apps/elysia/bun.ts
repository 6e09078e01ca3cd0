import app from './route';

app.listen({ hostname: process.env.HOST, port: process.env.PORT });
