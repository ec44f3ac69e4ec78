import { readFileSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import { join } from 'node:path';
import compression from '@polka/compression';
import sirv from 'sirv';

export interface ServeOptions {
  /** The folder of a built site. */
  root: string;
  /** The path that it was built for, with a slash at both ends. */
  base?: string;
  host?: string;
  port?: number;
}

/** Answers as GitHub Pages does: gzip, a slash after a folder, and the 404 page for the rest. */
function siteListener(root: string, base: string): RequestListener {
  // sirv lists the folder once and serves from that list, so no request can name another file.
  const files = sirv(root, {
    etag: true,
    setHeaders: (response, path) => {
      const hashed = path.startsWith('/_astro/');
      response.setHeader('Cache-Control', hashed ? 'max-age=31536000, immutable' : 'no-cache');
    },
  });
  const compress = compression({ level: 6 });
  const notFoundPage = readFileSync(join(root, '404.html'));

  return (request, response) => {
    const notFound = (): void => {
      response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' }).end(notFoundPage);
    };
    const url = request.url ?? '/';
    const path = url.replace(/\?.*/s, '');
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    } else if (!`${path}/`.startsWith(base)) {
      notFound();
    } else if (/^(\/[\w-]+)+$/.test(path)) {
      response.writeHead(301, { Location: `${path}/${url.slice(path.length)}` }).end();
    } else {
      request.url = url.slice(base.length - 1);
      compress(request, response, () => files(request, response, notFound));
    }
  };
}

/** Serves a built site, on loopback unless a host is given. Resolves once it is listening. */
export function serveSite({
  root,
  base = '/',
  host = '127.0.0.1',
  port = 0,
}: ServeOptions): Promise<Server> {
  const server = createServer(siteListener(root, base));
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(port, host, () => resolve(server));
  });
}
