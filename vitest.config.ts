import { defineConfig } from 'vitest/config';
import viteConfig from './vite.config.ts';

export default defineConfig((environment) => {
  // As in the npm package, the core comes inlined, so the tests need no server.
  const { plugins, resolve } = viteConfig({ ...environment, mode: 'package' });
  return { plugins, resolve, test: { include: ['web/src/**/*.test.ts', 'tests/*.test.ts'], testTimeout: 120_000 } };
});
