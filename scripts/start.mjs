// Builds the site and serves it on this computer only.
import { run } from './shell.mjs';

run(process.execPath, ['scripts/build.mjs', '--local']);
const { preview } = await import('vite');
const server = await preview({ preview: { host: '127.0.0.1', port: Number(process.env.PORT ?? 5173) } });
console.log(`\nSSCN is at ${server.resolvedUrls?.local[0]}  (Ctrl-C stops it)`);
console.log('To put it on the web, run `npm run build`, which makes its first view smaller.');
