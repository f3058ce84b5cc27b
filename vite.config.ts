// The builds, chosen by --mode: the site's scripts, the npm package, and the Python package's widget.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin, type UserConfig } from 'vite';
import { catalogueOf, compact, languageDescriptions, languageTags } from './scripts/catalogues.mjs';

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
const wasm = (name: string) => readFileSync(path(`web/wasm/${name}_bg.wasm`));

/** The value that each of these modules exports. They are declared in web/src/ambient.d.ts. */
const GENERATED: Record<string, () => unknown> = {
  'virtual:wasm': () => wasm('sscn').toString('base64'),
  'virtual:import-wasm': () => wasm('import/sscn_import').toString('base64'),
  'virtual:english': () => compact(catalogueOf('en')),
  'virtual:language-tags': languageTags,
  'virtual:language-descriptions': languageDescriptions,
};

const generated: Plugin = {
  name: 'generated',
  resolveId: (id) => (id in GENERATED ? `\0${id}` : undefined),
  load(id) {
    const make = GENERATED[id.slice(1)];
    return make && `export default ${JSON.stringify(make())};`;
  },
};

/** Minifying leaves templates as they are. One space is kept, which a catalogue needs. */
const withoutIndents: Plugin = {
  name: 'without-indents',
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle))
      if (file.type === 'chunk') file.code = file.code.replace(/\n {2,}/g, '\n ');
  },
};

const classicScript = (entry: string, file: string, name: string): UserConfig['build'] => ({
  outDir: 'dist',
  lib: { entry: path(entry), formats: ['iife'], name, fileName: () => file },
});

const BANNER = '/*! SSCN. For its licence and those of the libraries in it, see licences.txt. */\n';

const BUILDS: Record<string, UserConfig['build']> = {
  site: classicScript('web/src/site.ts', 'sscn.js', 'sscnSite'),
  early: classicScript('web/src/early.ts', 'sscn-early.js', 'sscnEarly'),
  ...Object.fromEntries(
    ['plot', 'atlas', 'import'].map((name) => [
      name,
      classicScript(`web/src/${name}-part.ts`, `${name}.js`, `sscnParts.${name}`),
    ]),
  ),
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
  plugins: [generated, mode === 'site' && withoutIndents],
  resolve: {
    alias: {
      '#parts': path(`web/src/parts/${['package', 'widget'].includes(mode) ? 'package' : 'site'}.ts`),
      ...(mode === 'site' &&
        Object.fromEntries(['d3-transition', 'd3-color'].map((name) => [name, path('web/src/map/d3-unused.ts')]))),
      // The query makes a second copy of the bindings, which has an instance of its own.
      '#own-core': `${path('web/wasm/sscn.js')}?own`,
    },
  },
  // scripts/build.mjs names the parts, and then builds the scripts that load them.
  define: process.env.SSCN_PARTS ? { PART_FILES: process.env.SSCN_PARTS, CORE_BYTES: wasm('sscn').length } : {},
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
