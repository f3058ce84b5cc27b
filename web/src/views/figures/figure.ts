// <sscn-figure>: one figure, computed while it is in view, with its numbers and its data.

import { nothing } from 'lit';
import type { Chart, Claim, Figure, Run, Verdict } from '../../../wasm/sscn.js';
import { variant } from '../../engine/core.js';
import type { PartialResult } from '../../engine/study.js';
import { inEnglish } from '../../language/english.js';
import { figureHeading } from '../../language/names.js';
import { inOwnDirection, say, t } from '../../language/words.js';
import { shareable } from '../../ui/address.js';
import { download, forExcel } from '../../ui/download.js';
import { fold } from '../../ui/fold.js';
import { percent } from '../../ui/format.js';
import { html } from '../../ui/html.js';
import { icon } from '../../ui/icons.js';
import { dataTable, filledColumns } from '../../ui/table.js';
import { define, Job, View } from '../../ui/view.js';
import '../../charts/chart.js';
import '../../ui/control.js';
import '../../ui/copy-button.js';
import { bandText, ourText, paperText, VERDICT_SIGNS, verdictText } from './claims.js';
import { isTableLike, sideBySide } from './side-by-side.js';

/** A figure that only shows behind the header must not start, grow, and push the one below it away. */
const UNDER_THE_HEADER = '-130px 0px 0px';

const verdict = (kind: Verdict) => html`
  <span class="verdict ${kind}">
    ${VERDICT_SIGNS[kind]}
    <span>${t(`verdict-${kind}`)}</span>
  </span>
`;

function tally({ claims }: Figure) {
  const judged = claims.filter((claim) => claim.verdict);
  const total = (kind: Verdict) => html`
    <div>
      <dd class="verdict ${kind}">${judged.filter((claim) => claim.verdict === kind).length}</dd>
      <dt>${verdictText(kind)}<small>${t('figures-tally', { numbers: judged.length })}</small></dt>
    </div>
  `;
  return judged.length
    ? html`<dl class="numbers tally">${(['agrees', 'near', 'differs'] as const).map(total)}</dl>`
    : nothing;
}

function claimsTable({ source, title, claims, seeds }: Figure, isFinal: boolean) {
  const label = ({ label }: Claim) => html`<bdi>${inOwnDirection(say(label))}</bdi>`;
  const rows = claims.map((claim) => [
    html`${label(claim)}${claim.note ? html`<small>${say(claim.note)}</small>` : ''}`,
    paperText(claim),
    html`<b>${ourText(claim)}</b>`,
    bandText(claim),
    claim.verdict && isFinal ? verdict(claim.verdict) : '',
  ]);
  const theirs = source ? t('claims.paper') : t('claims.theirs');
  const head = [
    t('claims.measure'),
    theirs,
    t('claims.ours'),
    t(isFinal ? 'claims.band' : 'claims.band-so-far', { seeds }),
    t('claims.verdict'),
  ];
  return claims.length ? dataTable(t('claims', { title }), ...filledColumns(head, rows)) : nothing;
}

class FigureView extends View {
  static override properties = {
    name: {},
    run: { attribute: false },
    eager: { type: Boolean },
    compact: { type: Boolean },
    bare: { type: Boolean },
    charts: { attribute: false },
    inView: { state: true },
    stopped: { state: true },
    showsOverlay: { state: true },
  };
  declare name: string;
  declare run: Run;
  /** Starts without waiting to be seen. */
  declare eager: boolean;
  /** Leaves out the heading, and folds the numbers away. */
  declare compact: boolean;
  /** Only the charts, with other people's data laid over ours. */
  declare bare: boolean;
  /** Which charts to show, if not all. */
  declare charts?: number[];
  declare inView: boolean;
  /** The link at which the reader cancelled. */
  declare stopped?: string;
  declare showsOverlay: boolean;
  /** The link that the figure on show belongs to. */
  private drawnFor?: string;
  private readonly visibility = new IntersectionObserver(
    (entries) => {
      this.inView = entries.at(-1)?.isIntersecting ?? false;
    },
    { rootMargin: UNDER_THE_HEADER },
  );

  private readonly job = new Job<PartialResult<Figure>>(
    this,
    () => {
      const link = this.run.resultKey;
      if (!(this.inView || this.eager) || this.stopped === link) return undefined;
      return [`${this.name} ${link}`, (signal, show) => this.session.engine.figure(this.name, link, signal, show)];
    },
    ({ result }) => this.session.listener.onFigure(result),
  );

  override connectedCallback(): void {
    super.connectedCallback();
    this.visibility.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.visibility.disconnect();
  }

  protected override updated(): void {
    this.dataset.state = this.job.running ? 'working' : this.job.current?.done === 1 ? 'ready' : 'waiting';
    this.classList.toggle('unfinished', this.job.value?.done !== 1 || this.drawnFor !== this.run.resultKey);
  }

  private progress() {
    const { running, current } = this.job;
    const setStopped = (link?: string) => {
      this.stopped = link;
    };
    if (this.stopped === this.run.resultKey)
      return html`
        <div class="row">
          <span class="help" role="status">${t('figures-stopped')}</span>
          <button @click=${() => setStopped()}>${t('figures-resume')}</button>
        </div>
      `;
    if (!running) return nothing;
    return html`
      <div class="row working">
        <progress aria-label=${t('progress')} value=${current?.done ?? 0}></progress>
        <span class="help">${percent(Math.floor(100 * (current?.done ?? 0)) / 100)}</span>
        <button @click=${() => setStopped(this.run.resultKey)}>${t('cancel')}</button>
      </div>
    `;
  }

  /** The one setting that this figure is about, where it has one. */
  private ownControls(figure: Figure) {
    const overlay = figure.charts.flatMap(({ series }) => series).find(({ mark }) => mark === 'overlay');
    if (!overlay) return nothing;
    const toggle = () => {
      this.showsOverlay = !this.showsOverlay;
    };
    // At p = 0 the figure takes the paper's p, and the control has to show that.
    const run = this.run.scenario.dropout ? this.run : variant(this.run, { dropout: 0.1 });
    return html`
      <div class="own-controls">
        ${this.compact ? '' : html`<sscn-control key="dropout" .run=${run}></sscn-control>`}
        <label class="check">
          <input type="checkbox" .checked=${this.showsOverlay} @change=${toggle} />
          ${t('figures-overlay', { source: overlay.label })}
        </label>
      </div>
    `;
  }

  private chartViews(figure: Figure) {
    const view = (chart: Chart) => {
      const shown = {
        ...chart,
        series: chart.series.filter(({ mark }) => mark !== 'overlay' || this.showsOverlay || this.bare),
      };
      return html`<sscn-chart
        .chart=${shown}
        .figure=${figure}
        ?waiting=${this.job.running}
        ?bare=${this.bare}
      ></sscn-chart>`;
    };
    const charts = figure.charts.filter((_, index) => this.charts?.includes(index) ?? true);
    return charts.length ? html`<div class="charts">${charts.map(view)}</div>` : nothing;
  }

  private numbers(figure: Figure) {
    const { session, name, run } = this;
    const table = () => session.engine.figureCsv(name, run.resultKey);
    const csv = () => download(session, `sscn-${name}.csv`, table);
    const excel = () => download(session, `sscn-${name}.csv`, async () => forExcel(table()));
    const json = () => download(session, `sscn-${name}.json`, () => JSON.stringify(inEnglish(figure), null, 2));
    const copy = html`<sscn-copy label=${t('figures-copy')} .text=${shareable(figure.link)}></sscn-copy>`;
    return html`
      ${claimsTable(figure, this.job.current?.done === 1)}
      <div class="row">
        ${this.compact ? '' : copy}
        <button @click=${csv}>${icon('download')}CSV</button>
        <button @click=${excel}>${icon('download')}${t('figures-for-excel')}</button>
        <button @click=${json}>${icon('download')}JSON</button>
      </div>
    `;
  }

  private body(figure: Figure) {
    const notices = figure.notices.map((notice) => html`<p class="notice">${say(notice)}</p>`);
    const details = () => [html`<p class="help">${say(figure.caption)}</p>`, notices, this.numbers(figure)];
    const inFull = () => [
      this.chartViews(figure),
      this.compact ? fold(t('figures-data'), details) : this.numbers(figure),
    ];
    return [
      this.compact ? '' : notices,
      this.name === 'scorecard' && this.job.running ? html`<p class="notice">${t('figures-takes-long')}</p>` : '',
      this.name === 'scorecard' && this.job.value?.done === 1 ? tally(figure) : '',
      this.ownControls(figure),
      isTableLike(figure) ? [sideBySide(figure), fold(t('figures-charts-and-data'), inFull)] : inFull(),
    ];
  }

  override render() {
    const entry = figureHeading(this.name);
    const { value, current } = this.job;
    if (current) this.drawnFor = this.run.resultKey;
    const figure = value?.result.name === this.name ? value.result : undefined;
    if (this.bare) return figure ? this.chartViews(figure) : nothing;
    const heading = html`
      <div>
        <p class="eyebrow">${entry.source}</p>
        <h2>${entry.title}</h2>
      </div>
      <p class="lede">${entry.caption}</p>
    `;
    return html`
      ${this.compact ? '' : heading}
      <div class="stack ${figure && this.drawnFor !== this.run.resultKey ? 'stale' : ''}">
        ${figure ? this.body(figure) : html`<div class="blank"></div>`}
      </div>
      ${this.progress()}
      <span class="unseen" role="status"
        >${current?.done === 1 ? t('figures-finished', { title: entry.title }) : ''}</span
      >
    `;
  }
}

define('sscn-figure', FigureView);
