// <sscn-figures>: the whole paper, recomputed.
import { html, type PropertyValues } from 'lit';
import type { FigureHeading, Run } from '../../../wasm/sscn.js';
import { catalogue, isAmerica, variant } from '../../engine/core.js';
import { enteredValue } from '../../ui/events.js';
import { icon } from '../../ui/icons.js';
import { define, Job, View } from '../../ui/view.js';
import './figure.js';

const REPEATS = [5, 20, 50, 100];
const NOT_AMERICA = html`
  <p class="notice">America stores no network to measure. Every figure but its own is of the paper’s country.</p>
`;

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
        isAmerica(this.run)
          ? undefined
          : [this.run.country.key, (signal) => this.session.engine.ask(this.run, signal, 'overview')],
      ({ fingerprint }) => this.session.identify(fingerprint),
    );
  }

  /** America has no network to measure, so the paper's figures take the paper's country. */
  private runOf(figure: string): Run {
    const { seed, seeds, dropout } = this.run.scenario;
    const isOwn = !isAmerica(this.run) || ['america', 'sweep'].includes(figure);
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
    const usual = REPEATS.map((count) => ({ word: `1..${count}`, name: `${count} seeds` }));
    const own = seeds && !usual.some(({ word }) => word === seeds) ? [{ word: seeds, name: `Seeds ${seeds}` }] : [];
    return html`
      <sscn-control key="seed" .run=${this.run}></sscn-control>
      <sscn-control
        key="seeds"
        .run=${this.run}
        .options=${[{ word: '', name: 'This seed only' }, ...usual, ...own]}
      ></sscn-control>
    `;
  }

  override render() {
    const { run } = this;
    const { figure: linked, show, controls, vary } = run.scenario;
    const entries = catalogue().figures.filter(({ name }) => name !== 'sweep' || vary);
    const known = entries.find(({ name }) => name === linked);
    const card = ({ name }: FigureHeading) =>
      html`<sscn-figure
        class="card"
        name=${name}
        .run=${this.runOf(name)}
        ?eager=${this.isPreparing || name === (known ?? entries[0])?.name}
      ></sscn-figure>`;
    const unknown =
      linked && !known
        ? html`<p class="notice">There is no figure called “${linked}”, so here are all of them.</p>`
        : '';
    const standIn = isAmerica(run) && linked !== 'america' ? NOT_AMERICA : '';
    if (known && show !== 'all')
      return html`
        <div class="stack alone">
          ${standIn}${card(known)}${controls === 'none' ? '' : html`<div class="own-controls">${this.settings()}</div>`}
        </div>
      `;
    const menu = html`
      <label class="field">
        <span>Go to</span>
        <select @change=${(event: Event) => this.go(event, enteredValue(event))}>
          ${entries.map(
            ({ name, title, source }) =>
              html`<option value=${name} .selected=${name === linked}>${source || 'Extension'}: ${title}</option>`,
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
          <span>${source || 'Extension'}</span>
          ${title}
        </a>
      </li>
    `;
    return html`
      <div class="contents stack">
        ${this.settings()}
        <nav aria-label="Figures">
          <ol>
            ${entries.map(item)}
          </ol>
          ${menu}
        </nav>
      </div>
      <div class="stack figure-list">
        <div>
          <h2 class="title">The paper, recomputed</h2>
          <p class="lede">
            Every chart here is computed on your device as it comes into view. Change the seed, or repeat over many, to
            see which results hold. The paper is “Modeling spatial social complex networks for dynamical processes” by
            Wickramasinghe, Onyerikwu, Sun and ben-Avraham (2018).
          </p>
        </div>
        <div class="row">
          <button ?disabled=${this.isPreparing} @click=${this.print}>${icon('print')}Print all figures</button>
          <span class="help" role="status"
            >${this.isPreparing ? 'Computing them first, which can take a minute…' : ''}</span
          >
        </div>
        <p class="print-only help">
          Figures that had not been computed are left out. “Print all figures” has them all.
        </p>
        ${unknown}${standIn}${entries.map(card)}
      </div>
    `;
  }
}

define('sscn-figures', Figures);
