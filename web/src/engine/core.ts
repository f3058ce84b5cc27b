// The core on the calling thread. The page uses it for links and bookkeeping, and leaves the science to workers.

import { loadWasm } from '#parts';
import init, {
  type Choice,
  type Declarations,
  type Feature,
  type Offers,
  onChoosing,
  type Parameter,
  type Reading,
  type Run,
  declarations as readDeclarations,
  readLink,
  offersOf as readOffers,
} from '../../wasm/sscn.js';
import { coded, Failure } from '../base/message.js';
import { once } from '../base/once.js';

/** Link keys and their new values. `null` restores a default. */
export type Changes = Record<string, string | number | null>;

let cached: Declarations | undefined;

/** Each is told the share of the core that has arrived. */
export const coreWatchers = new Set<(done: number) => void>();

export const coreBytes = once(() =>
  loadWasm((done) => {
    for (const watcher of coreWatchers) watcher(done);
  }),
);

/** Must finish before anything else here is called. */
export const loadCore = once(async () => {
  if (typeof WebAssembly !== 'object') {
    throw new Failure(coded('failure-no-wasm'));
  }
  await init({ module_or_path: await coreBytes() }).catch((cause: unknown) => {
    throw new Failure(coded('failure-wasm'), { cause });
  });
});

export const has = (run: Run, feature: Feature) => run.features.includes(feature);

/** The parameter table, the figures and the other lists that the page is built from. */
export function declarations(): Declarations {
  cached ??= readDeclarations();
  return cached;
}

export function parameter(key: string): Parameter | undefined {
  return declarations().parameters.find((entry) => entry.key === key);
}

const asText = (value: Changes[string]) => (value === null ? null : String(value));

/** It throws if the link needs a table of towns that has not come. `withTowns` sees to that. */
export function read(link: string, changes: Changes = {}): Exclude<Reading, { needs: string }> {
  const reading = readLink(
    link,
    Object.entries(changes).map(([key, value]) => [key, asText(value)]),
  );
  if ('needs' in reading) throw new Failure(coded('towns-not-loaded', { table: reading.needs }));
  return reading;
}

/** The reader's change of one key, with the keys that go back to their defaults or start afresh because of it. */
export const withResets = (run: Run, key: string, value: Changes[string]): Changes =>
  Object.fromEntries(onChoosing(run.link, key, asText(value)));

const offers = new WeakMap<Run, Offers[]>();

/** The controls, options and figures that apply to a run. */
export function offersOf(run: Run, hasFiles = false): Offers {
  const known = offers.get(run) ?? [];
  const own = known[Number(hasFiles)] ?? readOffers(run.link, hasFiles);
  offers.set(run, Object.assign(known, { [Number(hasFiles)]: own }));
  return own;
}

/** Views ask for the same few variants at every render, which should not each go through the core. */
const variants = new Map<string, Run>();
const MAX_VARIANTS = 200;

/** A run with some keys changed, for changes that are known to be allowed. */
export function variant(run: Run | string, changes: Changes): Run {
  const link = typeof run === 'string' ? run : run.link;
  const key = JSON.stringify([link, changes]);
  const known = variants.get(key);
  if (known) return known;
  const reading = read(link, changes);
  if ('error' in reading) throw new Failure(reading.error.message);
  if (variants.size >= MAX_VARIANTS) variants.clear();
  variants.set(key, reading.run);
  return reading.run;
}

/** The options of a parameter that is a choice. */
export function optionsOf(key: string): Choice[] {
  const domain = parameter(key)?.domain;
  return domain?.kind === 'choice' ? domain.options : [];
}
