// <sscn-step>: plays one step of a lesson.

import { nothing } from 'lit';
import type { Run } from '../../../wasm/sscn.js';
import { type Changes, has, withResets } from '../../engine/core.js';
import { lookUp, t } from '../../language/words.js';
import type { Facts, Prediction, Step } from '../../lessons/lesson.js';
import { html } from '../../ui/html.js';
import { prefersReducedMotion } from '../../ui/motion.js';
import { hasMoves } from '../../ui/moves.js';
import { settingsLine } from '../../ui/settings-text.js';
import { define, Job, View } from '../../ui/view.js';
import '../../america/view.js';
import '../../ui/control.js';
import '../figures/figure.js';
import '../../map-views/births.js';
import '../../map-views/country.js';
import '../../map-views/growth.js';
import '../../map-views/letter.js';
import '../../map-views/spread.js';
import { Game } from '../game/game.js';
import { GAME_WORLDS } from '../game/worlds.js';
import { evidenceBars } from './evidence.js';
import { factsOf, lessonRun } from './lesson-run.js';
import './village.js';

class StepView extends View {
  static override properties = {
    run: { attribute: false },
    step: { attribute: false },
    place: { attribute: false },
    navigation: { attribute: false },
    guess: { state: true },
    tried: { state: true },
    prefersMap: { state: true },
  };
  declare run: Run;
  declare step: Step;
  declare place: unknown;
  declare navigation: unknown;
  declare takesFocus: boolean;
  declare guess?: number;
  /** What the reader has changed in this step. It stays out of the link, which always opens the step afresh. */
  declare tried?: Changes;
  /** Where there is no room for both a chart and the map. */
  declare prefersMap?: boolean;

  private hasShownVerdict = false;

  private get isOpen(): boolean {
    return !this.step.prediction || this.guess !== undefined;
  }

  /** Once the letter is on its way, the choices need the room that the instructions had. */
  private get isMidGame(): boolean {
    return this.step.map.show === 'game' && hasMoves(this.run);
  }

  private runWith(...changes: (Changes | undefined)[]): Run {
    const elsewhere = this.step.isElsewhere ? { seed: `${this.run.scenario.seed.slice(0, 100)} elsewhere` } : {};
    return lessonRun(this.run, Object.assign(elsewhere, this.step.settings, ...changes));
  }

  /** The run on the map now. */
  private get live(): Run {
    return this.runWith(this.isOpen ? this.step.prediction?.change : {}, this.tried);
  }

  private measure(runOf: () => Run | undefined, figure?: () => string | undefined): Job<Facts> {
    return new Job(this, () => {
      const run = runOf();
      return (
        run && [
          run.link,
          async (signal) => {
            const { engine } = this.session;
            const name = figure?.() ?? (this.step.isMeasured ? 'measures' : undefined);
            const [report, { cities }, drawn] = await Promise.all([
              engine.report(run.link, signal),
              has(run, 'storedTies') ? engine.ask(run, signal, 'overview') : { cities: [] },
              name ? engine.figure(name, run.link, signal) : undefined,
            ]);
            const claims = drawn?.result.claims.map(({ key, ours }) => [key, ours ?? undefined]) ?? [];
            return factsOf(run, report.result, cities, Object.fromEntries(claims));
          },
        ]
      );
    });
  }

  private readonly asSet = this.measure(() => this.runWith());
  private readonly asChanged = this.measure(
    () =>
      this.guess === undefined && (this.step.prediction || !this.step.figure)
        ? undefined
        : this.runWith(this.step.prediction?.change),
    () => this.step.figure?.name,
  );
  private readonly now = this.measure(() => (this.isOpen && this.step.evidence ? this.live : undefined));
  private readonly game = new Game(this, () => {
    const { map } = this.step;
    return map.show === 'game' ? GAME_WORLDS[map.world] : undefined;
  });

  protected override firstUpdated(): void {
    if (!this.takesFocus) return;
    this.querySelector('h2')?.focus({ preventScroll: true });
    if (this.getBoundingClientRect().top < 0) this.scrollIntoView();
  }

  private readonly onChange = (changes: Changes) => {
    this.tried = { ...this.tried, ...changes };
  };

  private choose(guess: number): void {
    if (this.guess !== undefined) return;
    this.guess = guess;
    this.onChange(this.step.prediction?.tries?.[guess] ?? {});
  }

  protected override updated(): void {
    if (this.hasShownVerdict || !this.step.prediction || !this.asChanged.current) return;
    this.hasShownVerdict = true;
    // Only the panel scrolls, never someone else's page.
    const [panel, prediction] = ['.panel', '.prediction'].map((part) => this.querySelector<HTMLElement>(part));
    panel?.scrollTo({ top: (prediction?.offsetTop ?? 0) - 8, behavior: prefersReducedMotion() ? 'auto' : 'smooth' });
  }

  private mapView() {
    const map = (!this.isOpen && this.step.prediction?.map) || this.step.map;
    const { live, onChange } = this;
    switch (map.show) {
      case 'village':
        return html`<sscn-village .allows=${map.allows} ?counts=${map.counts}></sscn-village>`;
      case 'reach':
        return html`<sscn-letter
          class="map-view"
          .run=${live}
          .reach=${'districts'}
          .onChange=${onChange}
        ></sscn-letter>`;
      case 'letter':
        return html`
          <sscn-letter
            class="map-view"
            .run=${live}
            ?showsBridges=${map.bridges}
            ?hidesShortest=${map.hidesShortest}
            .onChange=${onChange}
          ></sscn-letter>
        `;
      case 'country':
        return html`
          <sscn-country
            class="map-view"
            .run=${live}
            .colouring=${map.colouring}
            .closeness=${map.closeness}
            ?showsCells=${map.cells}
            ?showsBridges=${map.bridges}
          ></sscn-country>
        `;
      case 'america':
        return html`
          <sscn-america
            class="map-view"
            .run=${live}
            ?fromAll=${live.scenario.mode === 'reach'}
            .onChange=${onChange}
          ></sscn-america>
        `;
      case 'births':
        return html`<sscn-births class="map-view" .run=${live}></sscn-births>`;
      case 'growth':
        return html`<sscn-growth class="map-view" .run=${live} ?isHeld=${!this.isOpen}></sscn-growth>`;
      case 'spread':
        return html`<sscn-spread class="map-view" .run=${live} .onChange=${onChange}></sscn-spread>`;
      case 'game':
        return this.game.mapView();
    }
  }

  private prediction({ answer, explain }: Prediction) {
    const part = (attribute: string) => lookUp(`${this.step.message}.${attribute}`);
    const [question, options] = [part('question'), ['a', 'b', 'c', 'd'].flatMap((letter) => part(letter) ?? [])];
    const { guess } = this;
    const [before, after] = [this.asSet.current, this.asChanged.current];
    const right = before && after && answer(before, after);
    const option = (label: string, index: number) => html`
      <button
        class=${index === right ? 'right' : ''}
        aria-pressed=${index === guess}
        aria-disabled=${guess !== undefined}
        @click=${() => this.choose(index)}
      >
        ${label}${index === right ? html`<span aria-label=${t('prediction.answer')} role="img">✓</span>` : ''}
      </button>
    `;
    const isShown = (index: number) => right === undefined || index === right || index === guess;
    const verdict =
      before && after
        ? html`
            <b>${guess === right ? t('prediction.right') : t('prediction.wrong')}</b>
            ${explain(before, after)}
          `
        : guess === undefined
          ? ''
          : t('prediction.running');
    return html`
      <div class="prediction" role="group" aria-label=${t('prediction')}>
        <p class="eyebrow">${t('prediction.heading')}</p>
        <p><b>${question}</b></p>
        ${options.map((label, index) => (isShown(index) ? option(label, index) : ''))}
        <p role="status">${verdict}</p>
      </div>
    `;
  }

  private control(key: string) {
    const onInput = (value: string) => this.onChange(withResets(this.live, key, value));
    return html`<sscn-control .key=${key} .run=${this.live} .onInput=${onInput}></sscn-control>`;
  }

  /** It shares the large side with the map. */
  private evidence() {
    const { evidence, figure, prediction } = this.step;
    const [before, now] = [this.asSet.current, this.now.value];
    const after = prediction || figure ? this.asChanged.current : before;
    if (!evidence || !this.isOpen || !before || !now || !after) return nothing;
    const bars = evidenceBars(evidence(before, now, after), !this.now.current);
    if (!figure?.charts.length) return html`<div class="evidence">${bars}</div>`;
    const toggle = () => (this.prefersMap = !this.prefersMap);
    return html`
      <div class="evidence ${this.prefersMap ? 'prefers-map' : ''}">
        ${bars}
        <button @click=${toggle}>${this.prefersMap ? t('step-chart') : t('map')}</button>
        <sscn-figure bare eager name=${figure.name} .charts=${figure.charts} .run=${this.live}></sscn-figure>
      </div>
    `;
  }

  private activity() {
    const { message, control, map } = this.step;
    return [
      this.isMidGame ? '' : html`<p class="task"><b>${t('step-task')}</b> ${t(`${message}.task`)}</p>`,
      control ? this.control(control) : '',
      map.show === 'game' ? this.game.panel() : '',
    ];
  }

  private contents(facts: Facts) {
    const { message, text, prediction } = this.step;
    const paragraphs = (text?.(facts) ?? lookUp(`${message}.text`) ?? '').split('\n');
    return [
      this.isMidGame ? '' : paragraphs.map((paragraph) => html`<p>${paragraph}</p>`),
      prediction ? this.prediction(prediction) : '',
      this.isOpen ? this.activity() : '',
    ];
  }

  private panel() {
    const [facts, hasOwnRun] = [this.asSet.value, ['village', 'game'].includes(this.step.map.show)];
    return html`
      <div class="panel lesson stack" role="region" aria-label=${t('step-panel')} tabindex="0">
        <div>
          <p class="eyebrow">${this.place}</p>
          <h2 class="title" tabindex="-1">${t(this.step.message)}</h2>
        </div>
        ${facts ? this.contents(facts) : ''} ${this.navigation}
        ${hasOwnRun ? '' : html`<p class="print-only help">${settingsLine(this.live)}</p>`}
      </div>
    `;
  }

  override render() {
    const scene = html`<div class="scene"><div>${this.evidence()}${this.mapView()}</div></div>`;
    return [scene, this.run.scenario.show === 'map' ? nothing : this.panel()];
  }
}

define('sscn-step', StepView);
