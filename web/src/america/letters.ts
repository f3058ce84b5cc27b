// Asks the core about letters in America, and puts their holders on the map.
import type { Outcome, Run } from '../../wasm/sscn.js';
import type { Engine } from '../engine/engine.js';
import { loadGeography, type Resident } from './geography.js';

export interface Chain {
  outcome: Outcome;
  /** Everyone who would hold the letter if nobody gave up. */
  path: Resident[];
  /** How many hops it really makes. */
  hops: number;
}

export interface Letters {
  target: Resident;
  chains: Chain[];
}

/** The link's own letter, or those of all 296 starters to its target. */
export async function lettersOf(engine: Engine, run: Run, fromAll: boolean, signal: AbortSignal): Promise<Letters> {
  const [{ locate }, { target, chains }] = await Promise.all([
    loadGeography(),
    engine.ask(run, signal, 'americanLetters', fromAll),
  ]);
  return { target: locate(target), chains: chains.map((chain) => ({ ...chain, path: chain.path.map(locate) })) };
}

/** Their neighbours, and then their acquaintances. Some come more than once. */
export async function contactsOf(engine: Engine, run: Run, person: Resident, target: Resident, signal: AbortSignal) {
  const { locate } = await loadGeography();
  return (await engine.ask(run, signal, 'americanContacts', person.id, target.id)).map(locate);
}
