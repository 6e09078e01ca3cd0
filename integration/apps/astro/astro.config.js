import node from '@astrojs/node';

export default {
  output: 'server',
  security: { allowedDomains: [{ hostname: '127.0.0.1' }] },
  adapter: node({ mode: 'standalone', bodySizeLimit: 10 * 1024 * 1024 }),
};
