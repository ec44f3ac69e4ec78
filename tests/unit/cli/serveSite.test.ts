import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { serveSite } from '../../../src/cli/serveSite.ts';

const folder = mkdtempSync(join(tmpdir(), 'serve-site-'));
mkdirSync(join(folder, 'site/en'), { recursive: true });
writeFileSync(join(folder, 'site/en/index.html'), 'lesson');
writeFileSync(join(folder, 'site/404.html'), 'missing');
writeFileSync(join(folder, 'private.txt'), 'private');

const server = await serveSite({ root: join(folder, 'site'), base: '/course/' });
afterAll(() => {
  server.close().closeAllConnections();
  rmSync(folder, { recursive: true });
});

/** Sends the path as it is written, which `fetch` would tidy up. */
async function get(path, method = 'GET') {
  const response = await new Promise((resolve, reject) => {
    const options = { host: '127.0.0.1', port: server.address().port, path, method };
    request(options, resolve).on('error', reject).end();
  });
  return [response.statusCode, response.headers.location ?? (await text(response))];
}

test('listens on loopback unless told otherwise', () => {
  expect(server.address().address).toBe('127.0.0.1');
});

test('serves a page, with or without a query', async () => {
  expect(await get('/course/en/?n=8')).toEqual([200, 'lesson']);
});

test('adds the trailing slash and keeps the query', async () => {
  expect(await get('/course/en?n=8')).toEqual([301, '/course/en/?n=8']);
});

test.each([
  '/en/',
  '/course/fr/',
  '/course/../private.txt',
  '/course/%2e%2e/private.txt',
  '/course/..%2fprivate.txt',
  '/course/%E0%A4%A',
  '/course/%00',
])('answers %s with the 404 page', async (path) => {
  expect(await get(path)).toEqual([404, 'missing']);
});

test('takes no uploads', async () => {
  expect((await get('/course/en/', 'POST'))[0]).toBe(405);
});
