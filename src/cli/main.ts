#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { toLang } from '../i18n/lang.ts';
import { readOptions } from './readOptions.ts';
import { serveSite } from './serveSite.ts';
import { siteUrls } from './siteUrls.ts';
import { words as allWords } from './words.ts';

const FIRST_PORT = 4321;
const PORTS_TO_TRY = 20;

const words = allWords[toLang(Intl.DateTimeFormat().resolvedOptions().locale.slice(0, 2))];
const root = fileURLToPath(new URL('../../dist', import.meta.url));

function fail(message: string, code: number): never {
  console.error(message);
  process.exit(code);
}

/** The path that the site was built for, which its web manifest gives as its scope. */
function builtBase(): string {
  const manifest = join(root, 'en/manifest.webmanifest');
  if (!existsSync(manifest)) fail(words.notBuilt, 1);
  return (JSON.parse(readFileSync(manifest, 'utf8')) as { scope: string }).scope;
}

async function serve(base: string, host: string, port: number, spare: number): Promise<void> {
  try {
    const server = await serveSite({ root, base, host, port });
    const urls = siteUrls(server.address() as AddressInfo, base);
    console.log([words.ready, ...urls].join('\n  '));
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall !== 'listen' && syscall !== 'getaddrinfo') throw error;
    if (code !== 'EADDRINUSE' && code !== 'EACCES') fail(words.badHost(host), 1);
    if (spare === 0) fail(words.busy(port), 1);
    await serve(base, host, port + 1, spare - 1);
  }
}

const options = readOptions(process.argv.slice(2), words);
if ('error' in options) fail(options.error, 2);
const { help, host, port } = options;
if (help) console.log(words.help);
else await serve(builtBase(), host, port ?? FIRST_PORT, port === undefined ? PORTS_TO_TRY : 0);
