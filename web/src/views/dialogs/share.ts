// <sscn-share>: the link, its QR code, snippets to embed it, and the run as one file.

import { nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { encode } from 'uqr';
import { home, loadFile } from '#parts';
import type { Run } from '../../../wasm/sscn.js';
import type { CodeWithoutValues } from '../../base/message.js';
import { type Changes, offersOf, parameter, variant } from '../../engine/core.js';
import { savedRun } from '../../engine/saved-run.js';
import { figureHeading, settingName } from '../../language/names.js';
import { t } from '../../language/words.js';
import { LESSONS } from '../../lessons/index.js';
import { addressOf, shareable } from '../../ui/address.js';
import { download } from '../../ui/download.js';
import { enteredValue } from '../../ui/events.js';
import { html, svg } from '../../ui/html.js';
import { icon } from '../../ui/icons.js';
import { define } from '../../ui/view.js';
import '../../ui/copy-button.js';
import { Dialog } from './dialog.js';

/** A QR code holds a little under 3,000 bytes, and long before that it is too fine to scan in a hall. */
const MAX_QR_LENGTH = 1200;
const FRAME_ATTRIBUTES = ' width="100%" height="680" style="border:0" allow="clipboard-write"';

const notice = (code: CodeWithoutValues) => html`<p class="notice">${t(code)}</p>`;
const help = (code: CodeWithoutValues) => html`<p class="help">${t(code)}</p>`;

function qrCode(text: string) {
  if (text.length > MAX_QR_LENGTH) return help('qr.too-long');
  const { data, size } = encode(text, { border: 4 });
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
  return html`
    <svg class="qr" viewBox="0 0 ${size} ${size}" role="img" aria-label=${t('qr')} shape-rendering="crispEdges">
      ${svg`<rect width=${size} height=${size} fill="white" /><path d=${squares.join('')} />`}
    </svg>
  `;
}

/** Links are percent-encoded, so the ampersand is all that HTML could misread. */
const inAttribute = (link: string) => link.replaceAll('&', '&amp;');

const snippet = (kind: 'link' | 'iframe' | 'element', text: string) => html`
  <div class="snippet">
    <label class="field">
      ${t(`snippet-${kind}`)}
      <textarea
        dir="ltr"
        readonly
        rows="2"
        .value=${text}
        @focus=${(event: Event) => (event.target as HTMLTextAreaElement).select()}
      ></textarea>
    </label>
    <sscn-copy label=${t(`snippet-${kind}.copy`)} .text=${text}></sscn-copy>
  </div>
`;

function nameOfKey(key: string) {
  const entry = parameter(key);
  return entry && settingName(entry);
}

class ShareDialog extends Dialog {
  static override properties = { run: { attribute: false }, extras: { state: true }, large: { state: true } };
  declare run: Run;
  declare extras: Changes;
  declare large: boolean;
  private chosen = 'view';

  private get embedded(): Run {
    const [kind = '', name = ''] = this.chosen.split(':');
    const parts: Record<string, Changes> = {
      all: { show: 'all' },
      view: { show: 'view' },
      map: { show: 'map', view: this.run.scenario.view === 'figures' ? 'explore' : this.run.scenario.view },
      figure: { show: 'view', view: 'figures', figure: name },
      lesson: { show: 'view', view: 'lessons', lesson: name, step: null },
    };
    return variant(this.run, { ...parts[kind], ...this.extras });
  }

  private controlChoices(run: Run) {
    const [{ scenario }, { leading, folded }] = [run, offersOf(run)];
    const offered = [...leading, ...folded.flatMap(([, keys]) => keys)];
    if (scenario.view !== 'explore' || scenario.show === 'map') return nothing;
    const chosen = scenario.controls.split(',');
    const set = (controls: string) => {
      this.extras = { ...this.extras, controls };
    };
    const toggle = (key: string) =>
      set(offered.filter((other) => chosen.includes(other) !== (other === key)).join() || 'none');
    const all = scenario.controls === 'all';
    return html`
      <div class="chips" role="group" aria-label=${t('embed.controls-to-offer')}>
        <span>${t('embed.controls')}</span>
        <button aria-pressed=${all} @click=${() => set(all ? 'none' : 'all')}>${t('embed.all-controls')}</button>
        ${offered.map(
          (key) =>
            html`<button aria-pressed=${chosen.includes(key)} @click=${() => toggle(key)}>${nameOfKey(key)}</button>`,
        )}
      </div>
    `;
  }

  private embedding() {
    const { embedded } = this;
    const { link } = embedded;
    const address = addressOf(link);
    const option = (value: string, name: string) => html`<option value=${value}>${name}</option>`;
    const choose = (event: Event) => {
      this.chosen = enteredValue(event);
      this.requestUpdate();
    };
    const script = home?.startsWith('http') ? `<script src="${inAttribute(home)}sscn.js"></script>\n` : '';
    const title = inAttribute(t('embed.frame-title')).replaceAll('"', '&quot;');
    const frame = `<iframe src="${inAttribute(address ?? '')}" title="${title}" ${FRAME_ATTRIBUTES}></iframe>`;
    return html`
      <h3>${t('embed')}</h3>
      <div class="own-controls">
        <label class="field">
          ${t('embed.what')}
          <select @change=${choose}>
            ${option('view', t('embed.view'))} ${option('map', t('embed.map'))} ${option('all', t('embed.page'))}
            <optgroup label=${t('embed.figure')}>
              ${offersOf(this.run)
                .figures.filter((name) => name !== 'sweep')
                .map((name) => option(`figure:${name}`, figureHeading(name).title))}
            </optgroup>
            <optgroup label=${t('embed.lesson')}>
              ${LESSONS.map(({ name }) => option(`lesson:${name}`, t(`lesson-${name}`)))}
            </optgroup>
          </select>
        </label>
        <sscn-control
          class="as-field"
          key="theme"
          .run=${embedded}
          .onInput=${(theme: string) => (this.extras = { ...this.extras, theme })}
        ></sscn-control>
      </div>
      ${this.controlChoices(embedded)} ${address ? snippet('iframe', frame) : ''}
      ${snippet('element', `${script}<sscn-sim link="${inAttribute(link)}"></sscn-sim>`)}
      <h3>${t('embed.preview')}</h3>
      <div class="preview" inert>${keyed(link, html`<sscn-sim link=${link}></sscn-sim>`)}</div>
    `;
  }

  override render() {
    const { run, session } = this;
    const imported = run.country.imported;
    const address = shareable(run.link);
    // Whoever opens the file reads what its author read, whatever their browser asks for.
    const { link } = session.language.tag === 'en' ? run : variant(run, { lang: session.language.tag });
    const save = () =>
      download(session, 'sscn-run.html', async () =>
        savedRun((await loadFile?.()) ?? '', link, imported ? session.engine.dataset : undefined),
      );
    const canSave = Boolean(loadFile);
    return this.frame(
      t('sharing'),
      html`
        ${imported ? notice('sharing.needs-files') : address.startsWith('file:') ? notice('sharing.only-here') : ''}
        <div class="sharing ${this.large ? 'large' : ''}">
          <div class="stack tight">
            ${snippet('link', address)} ${imported ? '' : help('sharing.same-everywhere')}
            <div class="row">
              ${canSave ? html`<button @click=${save}>${icon('download')}${t('sharing.download')}</button>` : ''}
              <button aria-pressed=${Boolean(this.large)} @click=${() => (this.large = !this.large)}>
                ${t('qr.large')}
              </button>
            </div>
            ${canSave ? help('sharing.offline') : ''}
          </div>
          ${qrCode(address)}
        </div>
        ${imported || this.large ? '' : this.embedding()}
      `,
    );
  }
}

define('sscn-share', ShareDialog);
