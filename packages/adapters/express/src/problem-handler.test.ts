import { createServer } from 'node:http';
import express from 'express';
import { expect, onTestFinished, test, vi } from 'vitest';
import { serve } from '../../node/test/sockets.ts';
import { problemHandler } from './index.ts';

test.each([
  [404, {}, 404, 1],
  [503, {}, 503, 1],
  [201, {}, 500, 1],
  [404, { status: 429, headers: { 'retry-after': '9' } }, 429, 0],
])("after status %d, an error with %j is answered as by Express's own handler", async (set, more, status, logged) => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const route = (_req, res, next) => next(res.status(set).cookie('a', '1') && Object.assign(new Error('No.'), more));
  async function answer(app) {
    const { status, headers } = await fetch((await serve(createServer(app))).url);
    return [status, headers.get('set-cookie'), headers.get('retry-after')];
  }
  const ours = await answer(express().use(route).use(problemHandler));
  expect([ours[0], log.mock.calls.length]).toEqual([status, logged]);
  expect(ours).toEqual(await answer(express().use(route)));
});
