// Which controls each mode offers, and which of them are folded away.
import { html, nothing } from 'lit';
import type { Run, Scenario } from '../../../wasm/sscn.js';
import { parameter } from '../../engine/core.js';
import { fold } from '../../ui/fold.js';
import '../../ui/control.js';

type Key = keyof Scenario;

const COUNTRY: Key[] = ['model', 'seed', 'n', 'q', 'eps', 'r', 'n0', 'founders', 'alpha', 'colleagues', 'grid'];
const LETTERS: Key[] = ['strategy', 'lambda', 'dropout', 'from', 'to', 'pairs', 'sender', 'target'];
const SPREAD: Key[] = ['beta', 'gamma', 'coverage', 'immunise', 'origin', 'initial', 'horizon', 'repeats'];
const IN_VIEW: Record<Scenario['mode'], Key[]> = {
  letters: ['alpha', 'q', 'eps', 'lambda', 'dropout'],
  reach: ['alpha', 'q', 'eps', 'lambda', 'dropout'],
  race: ['alpha', 'q', 'eps', 'lambda'],
  spread: ['beta', 'gamma', 'coverage', 'immunise'],
  sweep: [],
};

/** Whether a parameter has any effect on this run. */
export function matters(key: string, { model, strategy, process }: Scenario): boolean {
  const grown = model === 'revised' || model === 'baseline';
  const epidemic = process === 'sir' || process === 'sis';
  const when: Record<string, boolean> = {
    n: model !== 'imported',
    r: grown,
    n0: model === 'revised',
    founders: model === 'baseline',
    alpha: model === 'lattice',
    grid: model !== 'lattice',
    colleagues: model !== 'lattice',
    lambda: strategy === 'mixed' || strategy === 'occupation',
    beta: epidemic || process === 'rumour',
    gamma: epidemic,
    coverage: epidemic,
    immunise: epidemic,
  };
  return when[key] ?? (process !== 'none' || !SPREAD.includes(key as Key));
}

/** The words to offer, where they differ from the table's. */
function optionsFor(key: Key, { scenario }: Run, cities: number, hasFiles: boolean) {
  const domain = parameter(key)?.domain;
  if (domain?.kind === 'choice')
    return domain.options.filter(
      ({ word }) => word === scenario[key] || (word === 'imported' ? hasFiles : word !== 'none'),
    );
  if (key !== 'from' && key !== 'to') return undefined;
  const ranks = new Set([
    ...Array.from({ length: Math.min(cities, 20) }, (_, index) => index + 1),
    ...(scenario[key] ? [scenario[key]] : []),
  ]);
  return [{ word: 'any', name: 'Anyone' }, ...[...ranks].map((rank) => ({ word: String(rank), name: `City ${rank}` }))];
}

export const processControl = (run: Run) =>
  html`<sscn-control class="as-field" key="process" .run=${run} .options=${optionsFor('process', run, 0, false)}></sscn-control>`;

export function settings(run: Run, cities: number, hasFiles: boolean) {
  const { mode, controls } = run.scenario;
  const list = (keys: Key[]) =>
    keys
      .filter((key) => matters(key, run.scenario))
      .map(
        (key) =>
          html`<sscn-control .key=${key} .run=${run} .options=${optionsFor(key, run, cities, hasFiles)}></sscn-control>`,
      );
  if (controls !== 'all') {
    const chosen = controls.toLowerCase().split(/[\s,]+/);
    return list([...COUNTRY, ...LETTERS, 'process' as const, ...SPREAD].filter((key) => chosen.includes(key)));
  }
  const rest = (label: string, keys: Key[]) =>
    fold(label, () => list(keys.filter((key) => !IN_VIEW[mode].includes(key))));
  return html`<div class="stack tight">${list(IN_VIEW[mode])}</div>
    <div class="folds">${rest('More about the country', COUNTRY)} ${mode === 'spread' ? nothing : rest('More about the letters', LETTERS)}
      ${run.scenario.process === 'none' ? nothing : rest('More about the spreading', SPREAD)}</div>`;
}
