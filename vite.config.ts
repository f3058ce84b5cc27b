// Four builds, chosen by --mode: the site's script, its charts, its unpacker, and the npm package.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin, type UserConfig } from 'vite';

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
const wasm = (name: string) => readFileSync(path(`web/wasm/${name}_bg.wasm`));
const MODULES: Record<string, string> = { 'virtual:wasm': 'sscn', 'virtual:unpack-wasm': 'unpack/sscn_unpack' };

const inlineWasm: Plugin = {
  name: 'inline-wasm',
  resolveId: (id) => (id in MODULES ? `\0${id}` : undefined),
  load(id) {
    const name = MODULES[id.slice(1)];
    return name && `export default "${wasm(name).toString('base64')}";`;
  },
};

const classicScript = (entry: string, file: string, name: string): UserConfig['build'] => ({
  outDir: 'dist',
  lib: { entry: path(entry), formats: ['iife'], name, fileName: () => file },
});

const BUILDS: Record<string, UserConfig['build']> = {
  site: classicScript('web/src/site.ts', 'sscn.js', 'sscn'),
  figures: classicScript('web/src/figures-part.ts', 'sscn-figures.js', 'sscnParts.figures'),
  unpack: classicScript('web/src/unpack-part.ts', 'sscn-unpack.js', 'sscnParts.unpack'),
  package: {
    outDir: 'package',
    lib: { entry: ['index', 'element', 'element-node'].map((name) => path(`web/src/${name}.ts`)), formats: ['es'] },
  },
};

export default defineConfig(({ mode }) => ({
  logLevel: 'warn',
  plugins: [inlineWasm],
  resolve: {
    alias: {
      '#parts': path(`web/src/engine/${mode === 'package' ? 'parts-package' : 'parts'}.ts`),
      // The query makes a second copy of the bindings, which has an instance of its own.
      '#own-core': `${path('web/wasm/sscn.js')}?own`,
    },
  },
  // Goes in the parts' addresses, so that a cache cannot pair a new script with an old core.
  define:
    mode in BUILDS
      ? {
          BUILD_HASH: JSON.stringify(
            createHash('sha256').update(wasm('sscn')).update(wasm('unpack/sscn_unpack')).digest('hex').slice(0, 10),
          ),
        }
      : {},
  worker: { format: 'iife' },
  // The first versions with light-dark() and AbortSignal.any.
  build: {
    target: ['chrome123', 'firefox124', 'safari17.5'],
    emptyOutDir: false,
    license: { fileName: 'libraries.json' },
    rolldownOptions: {
      output: { postBanner: '/*! SSCN. For its licence and those of the libraries in it, see licences.txt. */' },
    },
    ...BUILDS[mode],
  },
}));
