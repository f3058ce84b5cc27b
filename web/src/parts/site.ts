// Loads the parts that the first view can do without, for the site and for the single file.
//
// They are classic scripts because, unlike modules and fetches, those load from another origin, in
// a sandboxed frame and from file:// without any CORS header. The npm package swaps in package.ts.

import shipped from 'virtual:language-tags';
import { fromBase64 } from '../base/base64.js';
import { coded, Failure } from '../base/message.js';

interface Parts extends Record<'core' | `lang-${string}` | `towns-${string}`, string> {
  plot: typeof import('../plot-part.js');
  import: typeof import('../import-part.js');
  atlas: typeof import('../atlas-part.js');
  file: string;
  /** The core, which the hosted page asks for before this script has come. */
  early: Promise<Response>;
}

const script = document.currentScript instanceof HTMLScriptElement ? document.currentScript.src : '';
/** The address of the hosted page that this script belongs to. */
export const home = script ? new URL('.', script).href : undefined;

const registry = (): Partial<Parts> => (globalThis as { sscnParts?: Partial<Parts> }).sscnParts ?? {};
/** In the single file, the file itself: taken now, before the page has changed. */
const ownFile = !script && registry().core ? `<!doctype html>\n${document.documentElement.outerHTML}` : undefined;
const loading = new Map<string, Promise<unknown>>();

function loadScript(name: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const element = Object.assign(document.createElement('script'), { src: `${home}${PART_FILES[name]}` });
    element.onload = resolve;
    element.onerror = () => {
      loading.delete(name);
      reject(new Failure(coded('failure-not-loaded', { file: PART_FILES[name] ?? name })));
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
  if (!part) throw new Failure(coded('failure-damaged', { file: PART_FILES[name] ?? name }));
  return part;
}

export const loadPlot = () => loadPart('plot');
export const loadOutlines = () => loadPart('atlas');
export const loadTownTable = (name: string) => loadPart(`towns-${name}`);
export const loadImporter = () => loadPart('import');

export const loadCatalogue = (tag: string) => loadPart(`lang-${tag}`);

/** Also those that `npm run translations` has put into a downloaded run. */
export const languageTags = () => [
  ...new Set([...shipped, ...Object.keys(registry()).flatMap((name) => name.match(/(?<=^lang-).*/) ?? [])]),
];

export const loadFile: (() => Promise<string>) | undefined = async () => ownFile ?? loadPart('file');

async function bytesOf({ ok, body }: Response, onProgress: (done: number) => void) {
  let arrived = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(piece, onward) {
      arrived += piece.length;
      onProgress(arrived / CORE_BYTES);
      onward.enqueue(piece);
    },
  });
  return new Uint8Array(ok && body ? await new Response(body.pipeThrough(counter)).arrayBuffer() : []);
}

/** As bytes rather than a stream, so that a host's wrong MIME type does no harm. */
export async function loadWasm(onProgress: (done: number) => void = () => {}): Promise<Uint8Array<ArrayBuffer>> {
  if (home?.startsWith(`${self.origin}/`) && home.startsWith('http')) {
    const address = `${home}${PART_FILES.wasm}`;
    const early = await registry().early?.catch(() => undefined);
    const response = early?.url === address && !early.bodyUsed ? early : await fetch(address).catch(() => undefined);
    const bytes = response && (await bytesOf(response, onProgress));
    if (bytes && new TextDecoder().decode(bytes.subarray(0, 4)) === '\0asm') return bytes;
  }
  return fromBase64(await loadPart('core'));
}
