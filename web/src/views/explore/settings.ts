// Which controls each mode offers, and which of them are folded away. The core's table says which there are.

import { nothing } from 'lit';
import type { Group, Run } from '../../../wasm/sscn.js';
import { catalogue, isAmerica } from '../../engine/core.js';
import { t } from '../../language/words.js';
import { namedOptions, TEXTBOOK_STARTS } from '../../ui/control.js';
import { fold } from '../../ui/fold.js';
import { html } from '../../ui/html.js';

const MAX_CITIES_OFFERED = 20;

const parametersOf = (group: Group) => catalogue().parameters.filter((parameter) => parameter.group === group);
const keysOf = (group: Group) => parametersOf(group).map(({ key }) => key);
/** Models' and strategies' own keys that belong in plain view. */
const featuredOf = (group: Group) => parametersOf(group).flatMap(({ key, featured }) => (featured ? [key] : []));

function keysInView(run: Run): string[] {
  const { mode } = run.scenario;
  if (mode === 'sweep') return [];
  if (isAmerica(run)) return ['acquaintances', 'dropout', 'from', 'to'];
  if (mode === 'spread') return ['beta', 'gamma', 'coverage', 'immunise'];
  const isOfTextbook = run.scenario.model in TEXTBOOK_STARTS;
  const ofNetwork = isOfTextbook ? [...featuredOf('network'), 'n', 'shuffle'] : [...featuredOf('network'), 'q', 'eps'];
  return [...featuredOf('letters'), ...ofNetwork, 'lambda', 'dropout'];
}

function cityOptions(chosen: number, cities: number) {
  const largest = Array.from({ length: Math.min(cities, MAX_CITIES_OFFERED) }, (_, index) => index + 1);
  const ranks = new Set(chosen ? [...largest, chosen] : largest);
  return [
    { word: 'any', name: t('anyone') },
    ...[...ranks].map((rank) => ({ word: String(rank), name: t('city', { rank }) })),
  ];
}

/** The words to offer, where they differ from the table's. */
function optionsFor(key: string, { scenario }: Run, cities: number, hasFiles: boolean) {
  if (key === 'from' || key === 'to')
    return scenario.model === 'america' ? undefined : cityOptions(Number(scenario[key]), cities);
  if (key !== 'model' && key !== 'process') return undefined;
  const isOffered = (word: string) => (word === 'imported' ? hasFiles : word !== 'none');
  const offered = namedOptions(key).filter(({ word }) => word === scenario[key] || isOffered(word));
  return offered.toSorted((a, b) => Number(a.word in TEXTBOOK_STARTS) - Number(b.word in TEXTBOOK_STARTS));
}

/** The model and the process have places of their own, above the other controls. */
export const choiceControl = (key: 'model' | 'process', run: Run, hasFiles = false) => html`
  <sscn-control class=${key} .key=${key} .run=${run} .options=${optionsFor(key, run, 0, hasFiles)}></sscn-control>
`;

/** The controls that are in plain view, and those that are folded away. */
export function settings(run: Run, cities: number, hasFiles: boolean): [unknown, unknown] {
  const { mode, controls, process } = run.scenario;
  const control = (key: string) =>
    key === 'score'
      ? html`<sscn-formula .run=${run}></sscn-formula>`
      : html`<sscn-control .key=${key} .run=${run} .options=${optionsFor(key, run, cities, hasFiles)}></sscn-control>`;
  // Every strategy runs in the race, and not only the chosen one.
  const isActive = (key: string) =>
    run.activeKeys.includes(key) || (mode === 'race' && key !== 'score' && keysOf('letters').includes(key));
  const list = (keys: string[]) => keys.filter(isActive).map(control);
  if (controls !== 'all') {
    const chosen = controls.toLowerCase().split(/[\s,]+/);
    const keys = [...keysOf('network'), ...keysOf('letters'), ...keysOf('spread')];
    return [list(keys.filter((key) => chosen.includes(key))), nothing];
  }
  const inView = keysInView(run);
  const isFolded = (key: string) => !inView.includes(key) && key !== 'process' && key !== 'model';
  const folded = (label: string, group: Group) => fold(label, () => list(keysOf(group).filter(isFolded)));
  const folds = html`
    <div class="folds">
      ${folded(t('more-country'), 'network')} ${mode === 'spread' ? nothing : folded(t('more-letters'), 'letters')}
      ${process === 'none' ? nothing : folded(t('more-spreading'), 'spread')}
    </div>
  `;
  return [list(inView), folds];
}
