import { IncomingMessage } from 'node:http';
import { Body, HttpCode, HttpException, Post, UseGuards } from '@nestjs/common';
import { BaseExceptionFilter } from '@nestjs/core';
import { adapterContract } from '../../node/test/adapter-contract.ts';
import { controller, createApp, PLATFORMS } from '../test/app.ts';
import { Upload, UploadedForm } from './index.ts';

const refuse = UseGuards({
  canActivate() {
    throw new HttpException('Who are you?', 401);
  },
});

for (const platform of PLATFORMS) {
  adapterContract(`Nest on ${platform}`, {
    routes: ['/step'],
    formsOnly: true,
    isOwnRequest: (request) => (platform === 'Express' ? request : request.raw) instanceof IncomingMessage,
    async createServer(app) {
      const route = (path, ...more) => ({
        decorators: [Post(path), HttpCode(200), Upload(app.spec), ...more],
        parameters: [UploadedForm(), Body()],
        handler: async (form, body) => app.handle(form, body),
      });
      class Filter extends BaseExceptionFilter {
        override catch(error, host) {
          app.onError(error instanceof HttpException ? (error.cause ?? error) : error);
          // The contract's handlers throw plain errors with a status, which Nest takes for a 500.
          super.catch(
            error.status < 404 && !error.response ? new HttpException(error.message, error.status) : error,
            host,
          );
        }
      }
      const routes = controller({ step: route('step'), guarded: route('private', refuse) });
      const nest = await createApp(platform, routes, (nest) =>
        nest.useGlobalFilters(new Filter(nest.getHttpAdapter())),
      );
      return nest.getHttpServer();
    },
  });
}
