// <sscn-explore>: the map, and one calm panel beside it.

import { nothing } from 'lit';
import type { Report, Run, Scenario } from '../../../wasm/sscn.js';
import { isAmerica, optionsOf, variant } from '../../engine/core.js';
import type { PartialResult } from '../../engine/study.js';
import { isSame } from '../../language/message.js';
import { optionHelp, optionName } from '../../language/names.js';
import { say, t } from '../../language/words.js';
import { withResets } from '../../ui/control.js';
import { fold } from '../../ui/fold.js';
import { html } from '../../ui/html.js';
import { rich } from '../../ui/rich.js';
import { define, Job, View } from '../../ui/view.js';
import '../../america/about.js';
import '../../america/stage.js';
import '../figures/figure.js';
import '../stages/letter.js';
import '../stages/spread.js';
import './downloads.js';
import './finder.js';
import './formula.js';
import './numbers.js';
import './race.js';
import './sweep.js';
import { Comparison } from './comparison.js';
import { firstSweep } from './first-sweep.js';
import { presets } from './presets.js';
import { headlineResults, resultSentence, spreadResults } from './results.js';
import { choiceControl, settings } from './settings.js';

type Mode = Scenario['mode'];

const TABS = ['letters', 'race', 'spread', 'sweep'] as const;

function strategyList() {
  const item = ([label, value]: string[]) =>
    html`<li>${rich('explore-strategy', { label: label ?? '', value: value ?? '' })}</li>`;
  const others = optionsOf('strategy').map(({ word }) => [optionName('strategy', word), optionHelp('strategy', word)]);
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

  private switchTo(mode: Mode): void {
    const sweep = mode === 'sweep' ? firstSweep(this.run) : { vary: null, seeds: null };
    this.session.change({ mode, ...withResets('process', mode === 'spread' ? 'sir' : 'none'), ...sweep });
  }

  private tabs() {
    const current = this.run.scenario.mode === 'reach' ? 'letters' : this.run.scenario.mode;
    return html`
      <div class="tabs" role="group" aria-label=${t('explore-tabs')}>
        ${TABS.filter((mode) => !isAmerica(this.run) || ['letters', 'sweep'].includes(mode)).map(
          (mode) => html`
            <button aria-pressed=${mode === current} @click=${() => mode === current || this.switchTo(mode)}>
              ${t(`tab-${mode}`)}
            </button>
          `,
        )}
      </div>
    `;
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
    const { mode, process, controls } = this.run.scenario;
    const { running, current } = this.report;
    const [isSpread, earlier] = [mode === 'spread', this.comparison.report?.spread];
    return html`
      <section class="results ${isSpread ? 'brief' : ''}" aria-label=${t('explore-results')} aria-busy=${running}>
        <div class="outcome ${current ? '' : 'stale'}" aria-live=${isSpread ? 'polite' : nothing}>
          ${isSpread ? spreadResults(process === 'voter', report?.spread, earlier) : this.letterResults(report)}
        </div>
        ${this.comparison.line(controls === 'all')}
      </section>
    `;
  }

  private aboutLetters() {
    const { session, run } = this;
    const { mode, model } = run.scenario;
    if (isAmerica(run)) return html`<sscn-about-america class="stack tight" .run=${run}></sscn-about-america>`;
    const madeUp = session.hasMadeUpPlaces && t('note-made-up-places');
    const toggle = () => session.change({ mode: mode === 'reach' ? 'letters' : 'reach' });
    return html`
      ${madeUp ? html`<p class="notice">${madeUp}</p>` : ''}
      ${!['revised', 'baseline'].includes(model) ? '' : presets(session, run)}
      <label class="check">
        <input type="checkbox" .checked=${mode === 'reach'} @change=${toggle} />
        ${t('explore-reach')}
      </label>
    `;
  }

  private ownStrategy() {
    const write = () => this.session.change(withResets('strategy', 'formula'));
    if (this.run.scenario.strategy === 'formula') return nothing;
    return html`<button class="primary" @click=${write}>${t('explore-own-strategy')}</button>`;
  }

  private aboutRacing() {
    const chart = () => html`<sscn-figure compact eager name="race" .run=${this.run}></sscn-figure>`;
    return html`${strategyList()}
      <div class="folds">${fold(t('explore-race-chart'), chart)}</div>`;
  }

  private aboutSpreading() {
    const { run } = this;
    const isVoter = run.scenario.process === 'voter';
    const chart = (name: string, charts?: number[]) =>
      html`<sscn-figure compact eager name=${name} .run=${run} .charts=${charts}></sscn-figure>`;
    const moreCharts = isVoter ? t('explore-overall') : t('explore-by-city');
    return html`
      ${chart('spread', [isVoter ? 1 : 0])}
      <div class="folds">
        ${fold(moreCharts, () => chart('spread', [isVoter ? 0 : 1, 2]))}
        ${run.activeKeys.includes('immunise') ? fold(t('explore-immunise'), () => chart('immunisation')) : ''}
      </div>
    `;
  }

  private stage() {
    const { run } = this;
    const { mode, process } = run.scenario;
    if (mode === 'race') return html`<sscn-race .run=${run}></sscn-race>`;
    if (mode === 'sweep')
      return html`<div class="sheet"><sscn-figure class="card" eager name=${mode} .run=${run}></sscn-figure></div>`;
    if (isAmerica(run))
      return html`<sscn-america class="stage" .run=${run} ?fromAll=${mode === 'reach'}></sscn-america>`;
    if (mode === 'spread')
      return html`<sscn-spread
        class="stage"
        .run=${process === 'none' ? variant(run, { process: 'sir' }) : run}
      ></sscn-spread>`;
    return html`<sscn-letter class="stage" .run=${run} .reach=${mode === 'reach' ? 'reach' : undefined}></sscn-letter>`;
  }

  private extras(report: Report | undefined) {
    const { run } = this;
    const hasMap = !['race', 'sweep'].includes(run.scenario.mode) && !isAmerica(run);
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
    const { run, session } = this;
    const { mode, controls } = run.scenario;
    const report = this.report.value?.result;
    const hasAll = controls === 'all';
    const [inView, folded] = settings(run, report?.network.cities ?? 0, Boolean(session.engine.dataset));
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
        ${hasAll ? [choiceControl('model', run, Boolean(session.engine.dataset)), this.tabs()] : ''} ${contents}
        ${folded} ${hasAll ? this.extras(report) : ''}
      </div>
    `;
  }

  override render() {
    return html`${this.stage()}${this.run.scenario.show === 'map' ? nothing : this.panel()}`;
  }
}

define('sscn-explore', Explore);
