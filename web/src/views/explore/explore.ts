// <sscn-explore>: the map, and one calm panel beside it.

import { nothing } from 'lit';
import type { Report, Run } from '../../../wasm/sscn.js';
import { isSame } from '../../base/message.js';
import { has, offersOf, variant, withResets } from '../../engine/core.js';
import type { PartialResult } from '../../engine/study.js';
import { optionHelp, optionName } from '../../language/names.js';
import { lookUp, say, t } from '../../language/words.js';
import { fold } from '../../ui/fold.js';
import { html } from '../../ui/html.js';
import { rich } from '../../ui/rich.js';
import { define, Job, View } from '../../ui/view.js';
import '../../america/about.js';
import '../../america/view.js';
import '../figures/figure.js';
import '../../map-views/letter.js';
import '../../map-views/spread.js';
import './downloads.js';
import './finder.js';
import './formula.js';
import './numbers.js';
import './race.js';
import './sweep.js';
import { Comparison } from './comparison.js';
import { presets } from './presets.js';
import { headlineResults, resultSentence, spreadResults } from './results.js';
import { choiceControl, settings } from './settings.js';

function strategyList(run: Run) {
  const item = ([label, value]: string[]) =>
    html`<li>${rich('explore-strategy', { label: label ?? '', value: value ?? '' })}</li>`;
  const others = (offersOf(run).options.strategy ?? []).map((word) => [
    optionName('strategy', word),
    optionHelp('strategy', word),
  ]);
  return html`
    <ul class="stack tight help">
      ${[[t('greedy'), t('greedy.help')], ...others].map(item)}
    </ul>
  `;
}

class Explore extends View {
  static override properties = { run: { attribute: false }, onImport: { attribute: false } };
  declare run: Run;
  declare onImport: () => void;
  private readonly comparison = new Comparison(this);
  private readonly report = new Job<PartialResult<Report>>(
    this,
    () => [this.run.resultKey, (signal, show) => this.session.engine.report(this.run.link, signal, show)],
    ({ result }) => {
      // Sweep has no map to do this.
      this.session.identify(result.fingerprint);
      this.session.listener.onResult(result);
      this.comparison.record(result);
    },
  );

  private tabs() {
    const { run, session } = this;
    // Reach is a way to look at the letters, and has a box to tick in their tab.
    const current = run.scenario.mode === 'reach' ? 'letters' : run.scenario.mode;
    const tab = (mode: string) => html`
      <button
        aria-pressed=${mode === current}
        @click=${() => mode === current || session.change(withResets(run, 'mode', mode))}
      >
        ${lookUp(`tab-${mode}`) ?? mode}
      </button>
    `;
    const modes = offersOf(run).options.mode?.filter((mode) => mode !== 'reach');
    return html`<div class="tabs" role="group" aria-label=${t('explore-tabs')}>${modes?.map(tab)}</div>`;
  }

  private letterResults(report: Report | undefined) {
    const { session, run } = this;
    const forward = report?.experiment?.forward;
    if (forward)
      return html`
        <p class="sentence roomy" role="status">${resultSentence(forward, run)}</p>
        ${headlineResults(run, forward, this.comparison.report?.experiment?.forward)}
      `;
    const problems = report?.notices.filter((notice) => !run.notices.some((own) => isSame(own, notice))) ?? [];
    if (problems.length <= Number(session.hasMadeUpPlaces))
      return html`<p class="blank" role="status">${t('explore-sending')}</p>`;
    const anyone = () => session.change({ from: 'any', to: 'any' });
    return html`
      <p class="sentence" role="status">${problems.map(say).join(' ')}</p>
      ${(report?.network.people ?? 0) > 1 ? html`<button @click=${anyone}>${t('explore-anyone')}</button>` : ''}
    `;
  }

  /** They stay in sight while the controls scroll under them. */
  private results(report: Report | undefined) {
    const { mode, controls } = this.run.scenario;
    const { running, current } = this.report;
    const [isSpread, earlier] = [mode === 'spread', this.comparison.report?.spread];
    return html`
      <section class="results ${isSpread ? 'brief' : ''}" aria-label=${t('explore-results')} aria-busy=${running}>
        <div class="outcome ${current ? '' : 'stale'}" aria-live=${isSpread ? 'polite' : nothing}>
          ${isSpread ? spreadResults(this.run.results, report?.spread, earlier) : this.letterResults(report)}
        </div>
        ${this.comparison.line(controls === 'all')}
      </section>
    `;
  }

  private aboutLetters() {
    const { session, run } = this;
    const { mode } = run.scenario;
    if (has(run, 'realPlaces')) return html`<sscn-about-america class="stack tight" .run=${run}></sscn-about-america>`;
    const madeUp = session.hasMadeUpPlaces && t('note-made-up-places');
    const toggle = () => session.change({ mode: mode === 'reach' ? 'letters' : 'reach' });
    return html`
      ${madeUp ? html`<p class="notice">${madeUp}</p>` : ''} ${presets(session, run)}
      <label class="check">
        <input type="checkbox" .checked=${mode === 'reach'} @change=${toggle} />
        ${t('explore-reach')}
      </label>
    `;
  }

  private ownStrategy() {
    const write = () => this.session.change(withResets(this.run, 'strategy', 'formula'));
    if (this.run.scenario.strategy === 'formula') return nothing;
    return html`<button class="primary" @click=${write}>${t('explore-own-strategy')}</button>`;
  }

  private aboutRacing() {
    const chart = () => html`<sscn-figure compact eager name="race" .run=${this.run}></sscn-figure>`;
    return html`${strategyList(this.run)}
      <div class="folds">${fold(t('explore-race-chart'), chart)}</div>`;
  }

  private aboutSpreading() {
    const { run } = this;
    const leadsWithCities = typeof run.results === 'object';
    const chart = (name: string, charts?: number[]) =>
      html`<sscn-figure compact eager name=${name} .run=${run} .charts=${charts}></sscn-figure>`;
    const moreCharts = leadsWithCities ? t('explore-overall') : t('explore-by-city');
    return html`
      ${chart('spread', [leadsWithCities ? 1 : 0])}
      <div class="folds">
        ${fold(moreCharts, () => chart('spread', [leadsWithCities ? 0 : 1, 2]))}
        ${offersOf(run).active.includes('immunise') ? fold(t('explore-immunise'), () => chart('immunisation')) : ''}
      </div>
    `;
  }

  private mapView() {
    const { run } = this;
    const { mode } = run.scenario;
    if (mode === 'race') return html`<sscn-race .run=${run}></sscn-race>`;
    if (mode === 'sweep')
      return html`<div class="sheet"><sscn-figure class="card" eager name=${mode} .run=${run}></sscn-figure></div>`;
    if (has(run, 'realPlaces'))
      return html`<sscn-america class="map-view" .run=${run} ?fromAll=${mode === 'reach'}></sscn-america>`;
    if (mode === 'spread')
      return html`<sscn-spread
        class="map-view"
        .run=${run.states.length ? run : variant(run, { process: null })}
      ></sscn-spread>`;
    return html`<sscn-letter
      class="map-view"
      .run=${run}
      .reach=${mode === 'reach' ? 'reach' : undefined}
    ></sscn-letter>`;
  }

  private extras(report: Report | undefined) {
    const { run } = this;
    const hasMap = !['race', 'sweep'].includes(run.scenario.mode) && has(run, 'storedTies');
    const findLabel = run.scenario.mode === 'spread' ? t('explore-find') : t('explore-find-and-list');

    const finder = () => html`<sscn-finder class="stack tight" .run=${run}></sscn-finder>`;
    const numbers = () => html`<sscn-numbers class="stack" .run=${run} .report=${report}></sscn-numbers>`;
    const downloads = () => html`<sscn-downloads class="stack" .run=${run}></sscn-downloads>`;
    const ownNetwork = () => html`
      <p class="help">${t('own-network.help')}</p>
      <div class="row"><button @click=${this.onImport}>${t('choose-files')}</button></div>
    `;
    return html`
      <div class="folds extras">
        ${hasMap ? fold(findLabel, finder) : ''} ${fold(t('explore-numbers'), numbers)}
        ${fold(t('explore-download'), downloads)} ${fold(t('own-network'), ownNetwork)}
      </div>
    `;
  }

  private panel() {
    const { run } = this;
    const { mode, controls } = run.scenario;
    const report = this.report.value?.result;
    const hasAll = controls === 'all';
    const [inView, folded] = settings(run, report?.network.cities ?? 0);
    const letters = () => [this.results(report), inView, hasAll ? this.aboutLetters() : ''];
    const contents = {
      letters,
      reach: letters,
      race: () => [hasAll ? this.ownStrategy() : '', inView, this.aboutRacing()],
      spread: () => [this.results(report), hasAll ? choiceControl('process', run) : '', inView, this.aboutSpreading()],
      sweep: () => [html`<sscn-sweep class="stack tight" .run=${run}></sscn-sweep>`, inView],
    }[mode]();
    return html`
      <div class="panel stack tight" role="region" aria-label=${t('explore-panel')} tabindex="0">
        ${hasAll ? [choiceControl('model', run), this.tabs()] : ''} ${contents} ${folded}
        ${hasAll ? this.extras(report) : ''}
      </div>
    `;
  }

  override render() {
    return html`${this.mapView()}${this.run.scenario.show === 'map' ? nothing : this.panel()}`;
  }
}

define('sscn-explore', Explore);
