import { deepStrictEqual } from 'node:assert';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkPhotoRoute, documentedCode, PNG, postPhoto, whileServing } from './documented-app.ts';
import { install } from './install.ts';
import { run } from './project.ts';

/** The @nestjs/swagger of each. */
const SWAGGER_VERSIONS: Record<string, string> = { 10: '8', 11: '11', 12: '12' };

export const NEST_VERSIONS: string[] = Object.keys(SWAGGER_VERSIONS);

const TSC = join(import.meta.dirname, '../../node_modules/typescript/bin/tsc');

/** As `nest new` writes them, but strict. */
const COMPILER_OPTIONS = {
  module: 'nodenext',
  target: 'es2023',
  declaration: true,
  isolatedModules: true,
  emitDecoratorMetadata: true,
  experimentalDecorators: true,
  skipLibCheck: true,
  strict: true,
  outDir: 'dist',
};

/** The documented module, beside routes with its spec that refuse before the upload and after it. */
const TEST_MODULE = `import { ConflictException, Controller, Module, Post, UseGuards } from '@nestjs/common';
  import { Upload } from 'partwise/nest';
  import { AppModule, photoSpec } from './app.module.js';

  @Controller()
  class Refusals {
    @Post('guarded') @UseGuards({ canActivate: async () => false }) @Upload({ ...photoSpec, keep: 'always' })
    guarded() {}

    @Post('failing') @Upload(photoSpec)
    failing() { throw new ConflictException(); }
  }

  @Module({ imports: [AppModule], controllers: [Refusals] })
  export class TestModule {}`;

async function checkRefusals(project: string, url: string): Promise<void> {
  const stored = () => readdirSync(join(project, 'uploads'));
  const before = stored();
  deepStrictEqual((await postPhoto(`${url}/guarded`, PNG)).status, 403);
  deepStrictEqual((await postPhoto(`${url}/failing`, PNG)).status, 409);
  deepStrictEqual(stored(), before);
  const invalid = await fetch(`${url}/photos`, { method: 'POST', body: new URLSearchParams({ title: 'Beach' }) });
  deepStrictEqual((await invalid.json()).issues, [
    { code: 'REQUIRED', message: 'A file is required.', path: ['photo'] },
  ]);
}

function main(adapter: string): string {
  return `import { NestFactory } from '@nestjs/core';
    import { ${adapter}Adapter } from '@nestjs/platform-${adapter.toLowerCase()}';
    import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger';
    import { TestModule } from './test.module.js';

    NestFactory.create(TestModule, new ${adapter}Adapter()).then((app) => {
      const document = SwaggerModule.createDocument(app, new DocumentBuilder().build());
      const server = app.getHttpAdapter();
      server.get('/openapi', (_request, response) => server.reply(response, document));
      return app.listen(3000, '127.0.0.1');
    });`;
}

/** Compiles the Nest page's module as Nest's own build would, and uses it on both platforms. */
export async function checkNest(project: string, tarball: string, version: string): Promise<void> {
  const nest = ['common', 'core', 'platform-express', 'platform-fastify'].map((name) => `@nestjs/${name}@${version}`);
  const others = [
    `@nestjs/swagger@${SWAGGER_VERSIONS[version]}`,
    'reflect-metadata',
    'rxjs',
    'zod@4',
    '@types/node@20',
  ];
  // Some of them have install scripts that report to their makers.
  await install(project, ['--ignore-scripts', tarball, ...nest, ...others]);
  const files = {
    // Nest 12 is ES modules only.
    'package.json': JSON.stringify({ type: version === '12' ? 'module' : 'commonjs' }),
    'tsconfig.json': JSON.stringify({ compilerOptions: COMPILER_OPTIONS }),
    'app.module.ts': documentedCode('docs/guides/nest.md', 'Read a form'),
    'test.module.ts': TEST_MODULE,
    'express.ts': main('Express'),
    'fastify.ts': main('Fastify'),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
  run(project, process.execPath, TSC);
  for (const platform of ['express', 'fastify']) {
    await whileServing(project, [`dist/${platform}.js`], async (url) => {
      await checkPhotoRoute(project, `${url}/photos`);
      await checkRefusals(project, url);
      const { paths } = await (await fetch(`${url}/openapi`)).json();
      deepStrictEqual(paths['/photos'].post.requestBody.content['multipart/form-data'].schema.required, [
        'title',
        'photo',
      ]);
    });
  }
}
