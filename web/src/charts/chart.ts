// <sscn-chart>: one chart at the width that it is given, with its table and its downloads.

import { guard } from 'lit/directives/guard.js';
import { loadPlot } from '#parts';
import type { Chart, Figure } from '../../wasm/sscn.js';
import { variant } from '../engine/core.js';
import { inEnglish } from '../language/english.js';
import { inOwnDirection, t } from '../language/words.js';
import { shareable } from '../ui/address.js';
import { download } from '../ui/download.js';
import { percent, range, significant } from '../ui/format.js';
import { html } from '../ui/html.js';
import { settingsLine } from '../ui/settings-text.js';
import { dataTable, filledColumns } from '../ui/table.js';
import { define, Job, View } from '../ui/view.js';
import { asPng, asSvg, SLIDE_WIDTH } from './picture.js';
import { type TranslatedAxis, type TranslatedChart, translated } from './translated.js';

const MAX_ROWS = 400;

function written(value: number, axis: TranslatedAxis): string {
  return axis.categories[value] ?? (axis.scale === 'percent' ? percent(value, 1) : significant(value, 4));
}

function chartTable({ title, x, y, series }: TranslatedChart) {
  const span = (ends: [number, number] | null) => (ends ? range(written(ends[0], y), written(ends[1], y)) : '');
  const rows = series.flatMap(({ label, points }) =>
    points.map((datum) => [label, written(datum.x, x), written(datum.y, y), span(datum.interval), span(datum.band)]),
  );
  const [head, filled] = filledColumns(
    [t('table.series'), x.label, y.label, t('table.interval'), t('table.band')],
    rows,
  );
  return html`
    ${dataTable(title, head, filled.slice(0, MAX_ROWS), 'long')}
    ${rows.length > MAX_ROWS ? html`<p class="help">${t('table.cut', { shown: MAX_ROWS, rows: rows.length })}</p>` : ''}
  `;
}

class ChartView extends View {
  static override properties = {
    chart: { attribute: false },
    figure: { attribute: false },
    bare: { type: Boolean },
    waiting: { type: Boolean },
    width: { state: true },
    tallest: { state: true },
    showsTable: { state: true },
  };
  declare chart: Chart;
  /** The one that it belongs to. */
  declare figure: Figure;
  /** Leaves out the buttons. */
  declare bare: boolean;
  /** Whether more data is on its way. */
  declare waiting: boolean;
  declare width: number;
  /** The height that the style sheet allows, so that a chart and its controls fit one screen. */
  declare tallest?: number;
  declare showsTable: boolean;
  private readonly plot = new Job(this, () => ['plot', loadPlot]);
  // Redrawing in the observer's own callback would resize what it observes, which browsers report as an error.
  private readonly resizes = new ResizeObserver(() => requestAnimationFrame(() => this.measure()));

  private measure(): void {
    // A printed page has a layout of its own, but cannot wait for a new drawing.
    if (!matchMedia('print').matches)
      [this.width, this.tallest] = [this.clientWidth, this.querySelector('.room')?.clientHeight];
  }

  protected override firstUpdated(): void {
    for (const room of this.querySelectorAll('.room')) this.resizes.observe(room);
    this.measure();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
  }

  private save(kind: 'svg' | 'png'): void {
    const name = `sscn-${inEnglish(this.chart.title)
      .toLowerCase()
      .replace(/[^a-z0-9]+/g, '-')
      .replace(/^-|-$/g, '')}.${kind}`;
    void download(this.session, name, async () => {
      const { title, source, link: own } = this.figure;
      const link = shareable(own);
      const heading = source ? t('figures-picture-after', { title, source }) : t('figures-picture', { title });
      const caption = [inOwnDirection(heading), inOwnDirection(settingsLine(variant(own, {})))] as const;
      const chart = translated(this.chart);
      const svg = asSvg((await loadPlot()).draw(chart, SLIDE_WIDTH), this, link, caption);
      return kind === 'svg' ? svg : asPng(svg, link);
    });
  }

  override render() {
    return html`<i class="room"></i>${this.contents()}`;
  }

  private contents() {
    const { plot, tallest } = this;
    const chart = translated(this.chart);
    const width = this.width || this.clientWidth;
    if (!chart.series.some(({ mark, points }) => points.length && mark !== 'fit' && mark !== 'overlay')) {
      return html`
        <div class="blank">
          <b>${chart.title}</b>
          <p>${this.waiting ? t('figures-computing') : t('figures-nothing')}</p>
        </div>
      `;
    }
    const picture = guard([JSON.stringify(chart), width, tallest, plot.value], () =>
      plot.value && width ? plot.value.draw(chart, width, tallest, this.bare) : html`<div class="blank"></div>`,
    );
    if (this.bare) return picture;
    const toggle = () => {
      this.showsTable = !this.showsTable;
    };
    return html`
      ${picture}
      <div class="row quiet" role="group" aria-label=${chart.title}>
        <button aria-expanded=${Boolean(this.showsTable)} @click=${toggle}>${t('table')}</button>
        <button @click=${() => this.save('svg')}>SVG</button>
        <button @click=${() => this.save('png')}>PNG</button>
      </div>
      ${this.showsTable ? chartTable(chart) : ''}
    `;
  }
}

define('sscn-chart', ChartView);
