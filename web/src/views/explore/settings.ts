// The controls that the core offers for a run: those in plain view, and those that are folded away.

import { nothing } from 'lit';
import type { Run } from '../../../wasm/sscn.js';
import { has, offersOf, parameter } from '../../engine/core.js';
import { t } from '../../language/words.js';
import '../../ui/control.js';
import { fold } from '../../ui/fold.js';
import { html } from '../../ui/html.js';

const MAX_CITIES_OFFERED = 20;
const FOLDS = { network: 'more-country', letters: 'more-letters', spread: 'more-spreading' } as const;

function cityOptions(chosen: number, cities: number) {
  const largest = Array.from({ length: Math.min(cities, MAX_CITIES_OFFERED) }, (_, index) => index + 1);
  const ranks = new Set(chosen ? [...largest, chosen] : largest);
  return [
    { word: 'any', name: t('anyone') },
    ...[...ranks].map((rank) => ({ word: String(rank), name: t('city', { rank }) })),
  ];
}

/** The model and the process have places of their own, above the other controls. */
export const choiceControl = (key: 'model' | 'process', run: Run) => html`
  <sscn-control class=${key} .key=${key} .run=${run}></sscn-control>
`;

/** The controls that are in plain view, and those that are folded away. */
export function settings(run: Run, cities: number): [unknown, unknown] {
  const [{ controls }, { active, leading, folded }] = [run.scenario, offersOf(run)];
  const control = (key: string) => {
    if (key === 'score') return html`<sscn-formula .run=${run}></sscn-formula>`;
    const isCity = (key === 'from' || key === 'to') && !has(run, 'realPlaces');
    const options = isCity ? cityOptions(Number(run.scenario[key]), cities) : undefined;
    return html`<sscn-control .key=${key} .run=${run} .options=${options}></sscn-control>`;
  };
  if (controls !== 'all') {
    const chosen = controls.toLowerCase().split(/[\s,]+/);
    return [
      active.filter((key) => chosen.includes(key) && (parameter(key)?.group ?? '') in FOLDS).map(control),
      nothing,
    ];
  }
  const folds = folded.map(([group, keys]) => fold(t(FOLDS[group as keyof typeof FOLDS]), () => keys.map(control)));
  return [leading.map(control), html`<div class="folds">${folds}</div>`];
}
