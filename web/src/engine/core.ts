// The core on the calling thread. The page uses it for links and bookkeeping, and leaves the science to workers.
import { loadFigures, loadWasm } from '#parts';
import init, { type Catalogue, catalogue, type Parameter, type Reading, type Run, readLink } from '../../wasm/sscn.js';

/** Link keys and their new values. `null` restores a default. */
export type Changes = Record<string, string | number | null>;

let tables: Catalogue | undefined;

/** Does the work once, unless it fails. */
function once<T>(work: () => Promise<T>): () => Promise<T> {
  let done: Promise<T> | undefined;
  return () => {
    done ??= work().catch((error: unknown) => {
      done = undefined;
      throw error;
    });
    return done;
  };
}

export const leanBytes = once(() => loadWasm('lean'));
export const fullBytes = once(() => loadWasm('full'));

/** Must finish before anything else here is called. */
export const loadCore = once(async () => {
  if (typeof WebAssembly !== 'object') {
    throw new Error(
      'SSCN needs WebAssembly, which is turned off in this browser. Lockdown or “enhanced security” modes do that.',
    );
  }
  await init({ module_or_path: await leanBytes() }).catch((cause: unknown) => {
    throw new Error(
      "WebAssembly could not start. The page's Content-Security-Policy must allow 'wasm-unsafe-eval', and the browser must be from 2024 or later.",
      { cause },
    );
  });
});

/** The class of notebook that can also draft figures. */
export const loadFullNotebook = once(async () => {
  const [part, bytes] = await Promise.all([loadFigures(), fullBytes()]);
  await part.init({ module_or_path: bytes });
  return part.Notebook;
});

export function table(): Catalogue {
  tables ??= catalogue();
  return tables;
}

export function parameter(key: string): Parameter | undefined {
  return table().parameters.find((entry) => entry.key === key);
}

export function read(link: string, changes: Changes = {}): Reading {
  return readLink(
    link,
    Object.entries(changes).map(([key, value]) => [key, value === null ? null : String(value)]),
  );
}

/** A run with some keys changed, for changes that are known to be allowed. */
export function variant(run: Run | string, changes: Changes): Run {
  const reading = read(typeof run === 'string' ? run : run.link, changes);
  if ('error' in reading) throw new Error(reading.error.message);
  return reading.run;
}

/** The run without its keys about the page, so that changing the theme or the view restarts nothing. */
export function science(run: Run): string {
  const pageKeys = table().parameters.filter(({ group }) => group === 'page');
  return variant(run, Object.fromEntries(pageKeys.map(({ key }) => [key, null]))).link;
}
