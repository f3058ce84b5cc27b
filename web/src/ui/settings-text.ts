// A run's settings in words, for comparisons, pictures and print.

import { type Parameter, type Run, townsOfEnds } from '../../wasm/sscn.js';
import { declarations, has, offersOf, optionsOf } from '../engine/core.js';
import { optionName } from '../language/names.js';
import { t } from '../language/words.js';
import { listOf } from './format.js';

/** They choose the one letter on the map, and change none of the numbers. */
const OF_ONE_LETTER = ['sender', 'target'];

const settingOf = ({ settings }: Run, key: string) => settings[key as keyof Run['settings']];
const decidingParameters = (run: Run) =>
  declarations().parameters.filter(({ key }) => settingOf(run, key) !== undefined && !OF_ONE_LETTER.includes(key));

function describe(run: Run, { key, symbol, domain }: Parameter): string {
  const value = settingOf(run, key) ?? (domain.kind === 'whole' ? domain.or : null) ?? '';
  const option = optionsOf(key).find(({ word }) => word === value);
  return option
    ? optionName(key, option.word)
    : t('equation', { symbol: symbol || key, value: typeof value === 'number' ? value : String(value) }).replace(
        ' = ',
        '\u00a0=\u00a0',
      );
}

/** Each setting of `run` that `other` has differently, such as "q = 5". */
export const differences = (run: Run, other: Run) =>
  decidingParameters(run)
    .filter(({ key }) => settingOf(run, key) !== settingOf(other, key))
    .map((parameter) => describe(run, parameter));

/** The seed and every other setting that the run's link spells out. */
export function settingsLine(run: Run): string {
  const inLink = new URLSearchParams(run.resultKey.slice(1));
  const named = decidingParameters(run).filter(({ key }) => inLink.has(key) && offersOf(run).active.includes(key));
  const { seeds } = run.scenario;
  return listOf([
    ...named.map((parameter) => describe(run, parameter)),
    ...(seeds ? [t('settings-seeds', { seeds })] : []),
  ]);
}

/** Where letters go from and to: "City 2", "Omaha, NE" or "anyone". */
export const endsOf = (run: Run) =>
  has(run, 'realPlaces')
    ? townsOfEnds(run.settings).map((town) => town?.label ?? t('ends-anyone'))
    : [run.scenario.from, run.scenario.to].map((rank) => (rank === null ? t('ends-anyone') : t('city', { rank })));
