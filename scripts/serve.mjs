// A plain static host for tests and benchmarks: the built site under a sub-path, with no special headers.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename, extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { root } from './shell.mjs';

/** @type {Record<string, string>} */
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.wasm': 'application/wasm' };

/**
 * @param {{ folder?: string, pages?: Map<string, string>, headers?: Record<string, string>, wasmType?: string, compresses?: boolean }} options
 *   `pages` are served by path, in place of files.
 */
export async function serve({
  folder = join(root, 'dist'),
  pages = new Map(),
  headers = {},
  wasmType,
  compresses,
} = {}) {
  /** @type {Map<string, Buffer>} */
  const zipped = new Map();
  const server = createServer(async ({ url = '/' }, response) => {
    const { pathname } = new URL(url, 'http://127.0.0.1');
    const name = pathname.endsWith('/') ? 'index.html' : basename(pathname);
    const body =
      pages.get(pathname) ??
      (pathname.startsWith('/course/sscn/') ? await readFile(join(folder, name)).catch(() => undefined) : undefined);
    const type = (name.endsWith('.wasm') && wasmType) || TYPES[extname(name)] || 'text/html';
    const status = body !== undefined ? 200 : name === 'favicon.ico' ? 204 : 404;
    if (compresses && body !== undefined) {
      zipped.set(pathname, zipped.get(pathname) ?? gzipSync(body));
      response
        .writeHead(status, { ...headers, 'content-type': type, 'content-encoding': 'gzip' })
        .end(zipped.get(pathname));
    } else response.writeHead(status, { ...headers, 'content-type': type }).end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', () => resolve(undefined)));
  const origin = `http://127.0.0.1:${/** @type {import('node:net').AddressInfo} */ (server.address()).port}`;
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  return { origin, site: `${origin}/course/sscn/`, close };
}
