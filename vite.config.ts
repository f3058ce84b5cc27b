// The builds, chosen by --mode: the site's scripts, the npm package, and the Python package's widget.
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

const BANNER = '/*! SSCN. For its licence and those of the libraries in it, see licences.txt. */\n';
/**
 * A classic script cannot be split into chunks, but CommonJS can. So the site's script and its one chunk are built
 * as that, and wrapped: the chunk requires the script, and the script requires the chunk once it has been loaded.
 */
const ENTRY_START =
  '(()=>{let chunk;const exports={},require=()=>(chunk||self.sscnParts.views(chunk={},()=>exports),chunk);';

const BUILDS: Record<string, UserConfig['build']> = {
  site: {
    outDir: 'dist',
    lib: { entry: path('web/src/site.ts'), formats: ['cjs'], fileName: () => 'sscn.js' },
    rolldownOptions: {
      preserveEntrySignatures: 'allow-extension',
      output: {
        chunkFileNames: 'sscn-views.js',
        dynamicImportInCjs: false,
        postBanner: ({ isEntry }) =>
          BANNER + (isEntry ? ENTRY_START : '(self.sscnParts??={}).views=(exports,require)=>{'),
        postFooter: ({ isEntry }) => (isEntry ? '\n})();' : '\n};'),
      },
    },
  },
  early: classicScript('web/src/early.ts', 'sscn-early.js', 'sscnEarly'),
  figures: classicScript('web/src/figures-part.ts', 'sscn-figures.js', 'sscnParts.figures'),
  atlas: classicScript('web/src/atlas-part.ts', 'sscn-atlas.js', 'sscnParts.atlas'),
  unpack: classicScript('web/src/unpack-part.ts', 'sscn-unpack.js', 'sscnParts.unpack'),
  package: {
    outDir: 'package',
    lib: { entry: ['index', 'element', 'element-node'].map((name) => path(`web/src/${name}.ts`)), formats: ['es'] },
  },
  // A notebook is sent one module, and cannot fetch another.
  widget: {
    outDir: 'crate/python/sscn',
    lib: { entry: path('web/src/widget.ts'), formats: ['es'], fileName: () => 'widget.js' },
    rolldownOptions: { output: { codeSplitting: false, minify: true, postBanner: BANNER } },
  },
};

export default defineConfig(({ mode }) => ({
  logLevel: 'warn',
  plugins: [inlineWasm],
  resolve: {
    alias: {
      '#parts': path(`web/src/engine/${['package', 'widget'].includes(mode) ? 'parts-package' : 'parts'}.ts`),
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
      output: { postBanner: BANNER },
    },
    ...BUILDS[mode],
  },
}));
