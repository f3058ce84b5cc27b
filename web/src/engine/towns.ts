// Tables of towns. Each is fetched when the core says that it needs it, and given to each instance of the core.
import { loadTownTable } from '#parts';
import { supplyTowns } from '../../wasm/sscn.js';
import { isCoded, messageOf } from '../base/message.js';

/** By name, the text of those that have come. */
export const loadedTowns = new Map<string, string>();

/** The core must have loaded. */
export async function loadTowns(name: string): Promise<string> {
  const text = await loadTownTable(name);
  supplyTowns(name, text);
  loadedTowns.set(name, text);
  return text;
}

/** The table whose absence is the cause of this error, if one is. */
export function missingTowns(error: unknown): string | undefined {
  const message = messageOf(error);
  return isCoded(message) && message.code === 'towns-not-loaded' ? String(message.values?.table) : undefined;
}

/** Does the work, and does it again after loading any table that it turns out to need. */
export async function withTowns<T>(
  work: () => T,
  load: (name: string) => Promise<unknown> = loadTowns,
): Promise<Awaited<T>> {
  try {
    return await work();
  } catch (error) {
    const name = missingTowns(error);
    if (!name) throw error;
    await load(name);
    return withTowns(work, load);
  }
}
