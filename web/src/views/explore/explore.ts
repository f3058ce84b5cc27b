// <sscn-explore>: the map, and one calm panel beside it.
import { html, nothing } from 'lit';
import type { Report, Run, Scenario } from '../../../wasm/sscn.js';
import { optionsOf, variant } from '../../engine/core.js';
import type { PartialResult } from '../../engine/study.js';
import type { MapView } from '../../map/map.js';
import { withResets } from '../../ui/control.js';
import { fold } from '../../ui/fold.js';
import { hops, percent } from '../../ui/format.js';
import { define, Job, View } from '../../ui/view.js';
import '../figures/figure.js';
import '../stages/letter.js';
import '../stages/spread.js';
import { downloads } from './downloads.js';
import './finder.js';
import { presets } from './presets.js';
import { bigNumber, detailedResults, headlineResults, resultSentence } from './results.js';
import { processControl, settings } from './settings.js';
import { firstSweep, sweepSettings } from './sweep.js';

type Mode = Scenario['mode'];

const TABS: [Mode, string][] = [
  ['letters', 'Letters'],
  ['race', 'Race'],
  ['spread', 'Spreading'],
  ['sweep', 'Sweep'],
];

const GREEDY = { name: 'Greedy', help: 'The contact who lives nearest the target.' };

function strategyList() {
  const item = ({ name, help }: typeof GREEDY) => html`
    <li>
      <b>${name}:</b>
      ${help}
    </li>
  `;
  return html`
    <ul class="stack tight help">
      ${[GREEDY, ...optionsOf('strategy')].map(item)}
    </ul>
  `;
}

class Explore extends View {
  static override properties = { run: { attribute: false }, onImport: { attribute: false } };
  declare run: Run;
  declare onImport: () => void;
  private readonly report = new Job<PartialResult<Report>>(
    this,
    () => [this.run.resultKey, (signal, show) => this.session.engine.report(this.run.link, signal, show)],
    ({ result }) => {
      // Race and Sweep have no map to do this.
      this.session.identify(result.fingerprint);
      this.session.listener.onResult(result);
    },
  );

  private switchTo(mode: Mode): void {
    const sweep = mode === 'sweep' ? firstSweep() : { vary: null, seeds: null };
    this.session.change({ mode, ...withResets('process', mode === 'spread' ? 'sir' : 'none'), ...sweep });
  }

  private tabs() {
    const current = this.run.scenario.mode === 'reach' ? 'letters' : this.run.scenario.mode;
    return html`
      <div class="tabs" role="group" aria-label="What to explore">
        ${TABS.map(
          ([mode, label]) => html`
            <button aria-pressed=${mode === current} @click=${() => mode === current || this.switchTo(mode)}>
              ${label}
            </button>
          `,
        )}
      </div>
    `;
  }

  private letters(report: Report | undefined) {
    const { session, run } = this;
    const { mode, model, controls } = run.scenario;
    const forward = report?.experiment?.forward;
    const problems = report?.notices.filter((notice) => !run.notices.includes(notice)) ?? [];
    const isStuck = problems.length > Number(session.hasMadeUpPlaces);
    const anyone =
      report && report.network.people > 1
        ? html`<button @click=${() => session.change({ from: 'any', to: 'any' })}>Send from anyone to anyone</button>`
        : '';
    const { running, current } = this.report;
    const extras = html`
      <label class="check">
        <input
          type="checkbox"
          .checked=${mode === 'reach'}
          @change=${() => session.change({ mode: mode === 'reach' ? 'letters' : 'reach' })}
        />
        Show who can reach the target
      </label>
      ${model === 'imported' ? '' : presets(session, run)}
    `;
    return html`
      <section class="results stack tight ${current ? '' : 'stale'}" aria-label="Results">
        <p class="sentence" role="status" aria-busy=${running}>
          ${forward ? resultSentence(forward, run.scenario) : isStuck ? problems.join(' ') : 'Sending letters…'}
        </p>
        ${forward ? headlineResults(forward) : isStuck ? anyone : html`<div class="blank"></div>`}
        ${forward && session.hasMadeUpPlaces ? html`<p class="notice">${problems[0]}</p>` : ''}
      </section>
      ${controls === 'all' ? extras : ''}
    `;
  }

  private spreading(report: Report | undefined) {
    const { run } = this;
    const spread = report?.spread;
    const voter = run.scenario.process === 'voter';
    const numbers = voter
      ? [bigNumber(percent(spread?.active.value), 'hold the new opinion', 'at the end')]
      : [
          bigNumber(percent(spread?.reached.value), 'reached'),
          bigNumber(percent(spread?.peak.value), 'at the peak'),
          bigNumber(hops(spread?.peak_time.value), 'time of the peak'),
        ];
    const moreCharts = voter ? 'Overall, and by distance' : 'By city, and by distance';
    const chart = (name: string, charts?: number[]) =>
      html`<sscn-figure compact eager name=${name} .run=${run} .charts=${charts}></sscn-figure>`;
    return html`
      <div class="stack tight">
        <p class="eyebrow">An extension of the published model</p>
        ${run.scenario.controls === 'all' ? processControl(run) : ''}
      </div>
      <section
        class=${this.report.current ? '' : 'stale'}
        aria-label="Results"
        aria-live="polite"
        aria-busy=${this.report.running}
      >
        <dl class="numbers">${numbers}</dl>
      </section>
      ${chart('spread', [voter ? 1 : 0])}
      <div class="folds">
        ${fold(moreCharts, () => chart('spread', [voter ? 0 : 1, 2]))}
        ${run.activeKeys.includes('immunise') ? fold('Compare whom to immunise', () => chart('immunisation')) : ''}
      </div>
    `;
  }

  private stage() {
    const { run } = this;
    const { mode, process } = run.scenario;
    if (mode === 'race' || mode === 'sweep')
      return html`<div class="sheet"><sscn-figure class="card" eager name=${mode} .run=${run}></sscn-figure></div>`;
    if (mode === 'spread')
      return html`<sscn-spread
        class="stage"
        .run=${process === 'none' ? variant(run, { process: 'sir' }) : run}
      ></sscn-spread>`;
    return html`<sscn-letter class="stage" .run=${run} ?showsReach=${mode === 'reach'}></sscn-letter>`;
  }

  private extras(report: Report | undefined) {
    const { run, session } = this;
    const hasMap = !['race', 'sweep'].includes(run.scenario.mode);
    const findLabel = run.scenario.mode === 'spread' ? 'Find someone' : 'Find someone, and list the hops';
    const finder = () => html`<sscn-finder class="stack tight" .run=${run}></sscn-finder>`;
    const ownNetwork = () => html`
      <p class="help">
        Drop a list of ties, a spreadsheet or a network file anywhere on the page. It never leaves your browser.
      </p>
      <div class="row"><button @click=${this.onImport}>Choose files…</button></div>
    `;
    return html`
      <div class="folds">
        ${hasMap ? fold(findLabel, finder) : ''}
        ${fold('All the numbers', () => report && detailedResults(report, run.scenario))}
        ${fold('Download', () => downloads(session, run, () => this.querySelector<MapView>('sscn-map')))}
        ${fold('Use your own network', ownNetwork)}
      </div>
    `;
  }

  override render() {
    const { run, session } = this;
    const { mode, show, controls } = run.scenario;
    const report = this.report.value?.result;
    const top = () => {
      if (mode === 'race') return strategyList();
      if (mode === 'sweep') return html`<div class="stack ahead">${sweepSettings(session, run)}</div>`;
      return mode === 'spread' ? this.spreading(report) : this.letters(report);
    };
    const panel = () => html`
      <div class="panel stack" role="region" aria-label="Results and controls" tabindex="0">
        ${controls === 'all' ? this.tabs() : ''} ${top()}
        ${settings(run, report?.network.cities ?? 0, Boolean(session.engine.dataset))}
        ${controls === 'all' ? this.extras(report) : ''}
      </div>
    `;
    return html`${this.stage()}${show === 'map' ? nothing : panel()}`;
  }
}

define('sscn-explore', Explore);
