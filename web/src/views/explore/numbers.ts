// <sscn-numbers>: all of a report, as tables.
import type { Direction, Estimate, Overview, Report, Run } from '../../../wasm/sscn.js';
import { has } from '../../engine/core.js';
import { t } from '../../language/words.js';
import { count, distance, fixed, hops, percent, range } from '../../ui/format.js';
import { html } from '../../ui/html.js';
import { endsOf } from '../../ui/settings-text.js';
import { dataTable } from '../../ui/table.js';

import { define, View } from '../../ui/view.js';

const interval = (estimate: Estimate | null, format: (value: number) => string) =>
  estimate ? range(format(estimate.low), format(estimate.high)) : '–';

function hopTable(letters: number[]) {
  const total = letters.reduce((sum, count) => sum + count, 0);
  return dataTable(
    t('histogram.table'),
    [t('hops'), t('histogram.share')],
    letters.flatMap((count, hops) => (count ? [[String(hops), percent(count / total, 1)]] : [])),
    'long',
  );
}

/** Each direction, as a column's heading. */
function waysOf(run: Run): string[] {
  const { from, to } = run.scenario;
  const areCities = !has(run, 'realPlaces') && from !== null && to !== null;
  const ends = areCities ? [from, to] : endsOf(run).map((end) => (end === t('ends-anyone') ? t('anyone') : end));
  return [ends, ends.toReversed()].map(([from = '', to = '']) =>
    t(areCities ? 'numbers.cities-way' : 'direction', { from, to }),
  );
}

function detailedResults({ experiment, network, fingerprint }: Report, run: Run, unit?: Overview['unit']) {
  const directions = experiment ? [experiment.forward, ...(experiment.backward ? [experiment.backward] : [])] : [];
  const row = (label: string, cell: (direction: Direction) => string) => [label, ...directions.map(cell)];
  const share = (field: 'stuck' | 'loop' | 'expired') => (direction: Direction) =>
    percent(direction[field] / direction.letters, 1);
  const letters = [
    row(t('numbers.arrive'), ({ success }) => percent(success.value, 1)),
    row(t('numbers.interval'), ({ success }) => interval(success, (value) => percent(value, 1))),
    row(t('numbers.hops'), (direction) => fixed(direction.hops?.value, 2)),
    row(t('numbers.interval'), (direction) => interval(direction.hops, hops)),
    row(t('numbers.hops-to-city'), (direction) => fixed(direction.hops_to_city, 2)),
    row(t('numbers.stuck'), share('stuck')),
    row(t('numbers.loop'), share('loop')),
    ...(experiment?.forward.expired ? [row(t('numbers.wander'), share('expired'))] : []),
  ];
  const head = [t('numbers.letters'), ...waysOf(run)].slice(0, directions.length + 1);
  const measures = [
    [t('ties'), count(network.ties)],
    [t('network.mean-degree'), fixed(network.mean_degree, 2)],
    [t('network.max-degree'), count(network.max_degree)],
    [t('network.clustering'), fixed(network.clustering, 3)],
    [t('network.components'), count(network.components)],
    [t('network.cities'), count(network.cities)],
    [t('network.city-distance'), network.city_distance === null ? '–' : distance(network.city_distance, unit)],
  ];
  const rows = [
    [t('people'), count(network.people)],
    ...(has(run, 'storedTies') ? measures : [[t('network.towns'), count(network.cities)]]),
    [t('network.fingerprint'), fingerprint],
  ];
  return html`
    ${experiment ? dataTable(t('numbers'), head, letters) : ''}
    ${fingerprint ? dataTable(t('network'), [t('network.measure'), t('network.value')], rows) : ''}
    ${experiment?.forward.hops ? hopTable(experiment.forward.histogram) : ''}
  `;
}

class Numbers extends View {
  static override properties = { run: { attribute: false }, report: { attribute: false } };
  declare run: Run;
  declare report?: Report;

  override render() {
    return this.report && detailedResults(this.report, this.run, this.session.unit);
  }
}

define('sscn-numbers', Numbers);
