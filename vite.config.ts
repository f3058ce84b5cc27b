// Three builds, chosen by --mode: the site's script, its charts, and the npm package.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin, type UserConfig } from 'vite';

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
const wasm = () => readFileSync(path('web/wasm/sscn_bg.wasm'));

const inlineWasm: Plugin = {
  name: 'inline-wasm',
  resolveId: (id) => (id === 'virtual:wasm' ? '\0wasm' : undefined),
  load: (id) => (id === '\0wasm' ? `export default "${wasm().toString('base64')}";` : undefined),
};

const classicScript = (entry: string, file: string, name: string): UserConfig['build'] => ({
  outDir: 'dist',
  lib: { entry: path(entry), formats: ['iife'], name, fileName: () => file },
});

const BUILDS: Record<string, UserConfig['build']> = {
  site: classicScript('web/src/site.ts', 'sscn.js', 'sscn'),
  figures: classicScript('web/src/figures-part.ts', 'sscn-figures.js', 'sscnParts.figures'),
  package: {
    outDir: 'package',
    lib: { entry: ['index', 'element', 'element-node'].map((name) => path(`web/src/${name}.ts`)), formats: ['es'] },
  },
};

export default defineConfig(({ mode }) => ({
  logLevel: 'warn',
  plugins: [inlineWasm],
  resolve: { alias: { '#parts': path(`web/src/engine/${mode === 'package' ? 'parts-package' : 'parts'}.ts`) } },
  // Goes in the parts' addresses, so that a cache cannot pair a new script with an old core.
  define:
    mode in BUILDS
      ? { BUILD_HASH: JSON.stringify(createHash('sha256').update(wasm()).digest('hex').slice(0, 10)) }
      : {},
  worker: { format: 'iife' },
  // The first versions with light-dark() and AbortSignal.any.
  build: { target: ['chrome123', 'firefox124', 'safari17.5'], emptyOutDir: false, ...BUILDS[mode] },
}));
