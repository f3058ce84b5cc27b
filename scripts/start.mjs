// Builds the site and serves it on this computer only.
await import('./build.mjs');
const { preview } = await import('vite');
const server = await preview({ preview: { host: '127.0.0.1', port: Number(process.env.PORT ?? 5173) } });
console.log(`\nSSCN is at ${server.resolvedUrls?.local[0]}  (Ctrl-C stops it)`);
