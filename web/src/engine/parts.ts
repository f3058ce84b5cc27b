// Loads the parts that the first view can do without, for the site and for the single file.
//
// They are classic scripts because, unlike modules and fetches, those load from another origin, in
// a sandboxed frame and from file:// without any CORS header. The npm package swaps in parts-package.ts.

import shipped from 'virtual:language-tags';
import { coded } from '../language/message.js';
import { fromBase64 } from './base64.js';

declare const BUILD_HASH: string;

/** The lean core has what the first view needs. The full one adds figures, imports and exports. */
export type Build = 'lean' | 'full';

interface Parts extends Record<Build | `lang-${string}`, string> {
  figures: typeof import('../figures-part.js');
  unpack: typeof import('../unpack-part.js');
  atlas: typeof import('../atlas-part.js');
  towns: string;
  /** Only a sign that the script has come. `import()` runs it. */
  views: unknown;
  file: string;
  /** The lean core, which the hosted page asks for before this script has come. */
  early: Promise<Response>;
}

const script = document.currentScript instanceof HTMLScriptElement ? document.currentScript.src : '';
/** The address of the hosted page that this script belongs to. */
export const home = script ? new URL('.', script).href : undefined;

const registry = (): Partial<Parts> => (globalThis as { sscnParts?: Partial<Parts> }).sscnParts ?? {};
/** In the single file, the file itself: taken now, before the page has changed. */
const ownFile = !script && registry().full ? `<!doctype html>\n${document.documentElement.outerHTML}` : undefined;
const loading = new Map<string, Promise<unknown>>();

function loadScript(name: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const element = Object.assign(document.createElement('script'), { src: `${home}sscn-${name}.js?${BUILD_HASH}` });
    element.onload = resolve;
    element.onerror = () => {
      loading.delete(name);
      reject(new Error(coded('failure-not-loaded', { file: `sscn-${name}.js` })));
    };
    document.head.append(element);
  });
}

async function loadPart<Name extends keyof Parts>(name: Name): Promise<Parts[Name]> {
  if (!registry()[name]) {
    if (!loading.has(name)) loading.set(name, loadScript(name));
    await loading.get(name);
  }
  const part = registry()[name];
  if (!part) throw new Error(coded('failure-damaged', { file: `sscn-${name}.js` }));
  return part;
}

export const loadFigures = () => loadPart('figures');
export const loadViews = () => loadPart('views');
export const loadOutlines = () => loadPart('atlas');
export const loadTownTable = () => loadPart('towns');
export const loadUnpacker = () => loadPart('unpack');

export const loadCatalogue = (tag: string) => loadPart(`lang-${tag}`);

/** Also those that `npm run translations` has put into a downloaded run. */
export const languageTags = () => [
  ...new Set([...shipped, ...Object.keys(registry()).flatMap((name) => name.match(/(?<=^lang-).*/) ?? [])]),
];

export const loadFile: (() => Promise<string>) | undefined = async () => ownFile ?? loadPart('file');

/** As bytes rather than a stream, so that a host's wrong MIME type does no harm. */
export async function loadWasm(build: Build): Promise<Uint8Array<ArrayBuffer>> {
  if (home?.startsWith(`${self.origin}/`) && home.startsWith('http')) {
    const address = `${home}sscn-${build}.wasm?${BUILD_HASH}`;
    const early = await registry().early?.catch(() => undefined);
    const response = early?.url === address && !early.bodyUsed ? early : await fetch(address).catch(() => undefined);
    const bytes = new Uint8Array(response?.ok ? await response.arrayBuffer() : []);
    if (new TextDecoder().decode(bytes.subarray(0, 4)) === '\0asm') return bytes;
  }
  return fromBase64(await loadPart(registry().full ? 'full' : build));
}
