// <sscn-figures>: the whole paper, recomputed.

import type { PropertyValues } from 'lit';
import type { Run } from '../../../wasm/sscn.js';
import { declarations, has, offersOf, variant } from '../../engine/core.js';
import { figureHeading } from '../../language/names.js';
import { t } from '../../language/words.js';
import { enteredValue } from '../../ui/events.js';
import { html } from '../../ui/html.js';
import { icon } from '../../ui/icons.js';
import { define, Job, View } from '../../ui/view.js';
import './figure.js';

const REPEATS = [5, 20, 50, 100];

type FigureHeading = ReturnType<typeof figureHeading>;

class Figures extends View {
  static override properties = { run: { attribute: false }, isPreparing: { state: true } };
  declare run: Run;
  /** Whether every figure is being computed, to be printed. */
  declare isPreparing: boolean;
  private scrolledTo = '';

  constructor() {
    super();
    // There is no map here to announce the country.
    new Job(
      this,
      () =>
        !has(this.run, 'storedTies')
          ? undefined
          : [this.run.country.key, (signal) => this.session.engine.ask(this.run, signal, 'overview')],
      ({ fingerprint }) => this.session.identify(fingerprint),
    );
  }

  /** A figure that cannot be drawn for the run's world takes the paper's country. */
  private runOf(figure: string): Run {
    const { seed, seeds, dropout } = this.run.scenario;
    const isOwn = offersOf(this.run).figures.includes(figure);
    return isOwn ? this.run : variant('', { seed, seeds, dropout });
  }

  private scrollToLinked(): void {
    this.scrolledTo = this.run.scenario.figure;
    this.querySelector(`sscn-figure[name="${CSS.escape(this.scrolledTo)}"]`)?.scrollIntoView();
  }

  protected override updated(changed: PropertyValues): void {
    const { figure } = this.run.scenario;
    // A link must not scroll someone else's page; the reader's own click may.
    if (changed.has('run') && figure !== this.scrolledTo && !this.session.isEmbedded)
      setTimeout(() => this.scrollToLinked());
  }

  private go(event: Event, figure: string): void {
    event.preventDefault();
    this.session.change({ figure });
    void this.updateComplete.then(() => setTimeout(() => this.scrollToLinked()));
  }

  private async print(): Promise<void> {
    const { session } = this;
    this.isPreparing = true;
    await this.updateComplete;
    do await new Promise((resolve) => setTimeout(resolve, 200));
    while (session.state === 'working' && this.isConnected);
    this.isPreparing = false;
    if (this.isConnected) print();
  }

  private settings() {
    const { seeds } = this.run.scenario;
    const usual = REPEATS.map((count) => ({ word: `1..${count}`, name: t('figures-seeds', { seeds: count }) }));
    const own =
      seeds && !usual.some(({ word }) => word === seeds)
        ? [{ word: seeds, name: t('figures-seed-range', { seeds }) }]
        : [];
    return html`
      <sscn-control key="seed" .run=${this.run}></sscn-control>
      <sscn-control
        key="seeds"
        .run=${this.run}
        .options=${[{ word: '', name: t('figures-one-seed') }, ...usual, ...own]}
      ></sscn-control>
    `;
  }

  override render() {
    const { run } = this;
    const { figure: linked, show, controls, vary } = run.scenario;
    const entries = declarations()
      .figures.filter((name) => name !== 'sweep' || vary)
      .map(figureHeading);
    const known = entries.find(({ name }) => name === linked);
    const card = ({ name }: FigureHeading) =>
      html`<sscn-figure
        class="card"
        name=${name}
        .run=${this.runOf(name)}
        ?eager=${this.isPreparing || name === (known ?? entries[0])?.name}
      ></sscn-figure>`;
    const unknown = linked && !known ? html`<p class="notice">${t('figures-unknown', { name: linked })}</p>` : '';
    const standIn =
      !has(run, 'storedTies') && !offersOf(run).figures.includes(linked)
        ? html`<p class="notice">${t('figures-not-america')}</p>`
        : '';
    if (known && show !== 'all')
      return html`
        <div class="stack alone">
          ${standIn}${card(known)}${controls === 'none' ? '' : html`<div class="own-controls">${this.settings()}</div>`}
        </div>
      `;
    const menu = html`
      <label class="field">
        <span>${t('figures-go-to')}</span>
        <select @change=${(event: Event) => this.go(event, enteredValue(event))}>
          ${entries.map(
            ({ name, title, source = '' }) =>
              html`<option value=${name} .selected=${name === linked}>
                ${t('labelled', { label: source, value: title })}
              </option>`,
          )}
        </select>
      </label>
    `;
    const item = ({ name, title, source }: FigureHeading) => html`
      <li>
        <a
          href="#view=figures&figure=${name}"
          aria-current=${name === linked}
          @click=${(event: Event) => this.go(event, name)}
        >
          <span>${source}</span>
          ${title}
        </a>
      </li>
    `;
    return html`
      <div class="contents stack">
        ${this.settings()}
        <nav aria-label=${t('option-view-figures')}>
          <ol>
            ${entries.map(item)}
          </ol>
          ${menu}
        </nav>
      </div>
      <div class="stack figure-list">
        <div>
          <h2 class="title">${t('figures')}</h2>
          <p class="lede">${t('figures.lede')}</p>
        </div>
        <div class="row">
          <button ?disabled=${this.isPreparing} @click=${this.print}>${icon('print')}${t('figures-print')}</button>
          <span class="help" role="status">${this.isPreparing ? t('figures-print.preparing') : ''}</span>
        </div>
        <p class="print-only help">${t('figures-print.left-out')}</p>
        ${unknown}${standIn}${entries.map(card)}
      </div>
    `;
  }
}

define('sscn-figures', Figures);
