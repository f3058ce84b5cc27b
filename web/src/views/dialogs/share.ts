// <sscn-share>: the link, its QR code, snippets to embed it, and the run as one file.
import { html, nothing, svg } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { encode } from 'uqr';
import { home, loadFile } from '#parts';
import type { Run } from '../../../wasm/sscn.js';
import { type Changes, catalogue, parameter, variant } from '../../engine/core.js';
import { savedRun } from '../../engine/saved-run.js';
import { LESSONS } from '../../lessons/index.js';
import { addressOf, shareable } from '../../ui/address.js';
import { download } from '../../ui/download.js';
import { enteredValue } from '../../ui/events.js';
import { icon } from '../../ui/icons.js';
import { define } from '../../ui/view.js';
import '../../ui/copy-button.js';
import { Dialog } from './dialog.js';

/** A QR code holds a little under 3,000 bytes, and long before that it is too fine to scan in a hall. */
const MAX_QR_LENGTH = 1200;
const FRAME_ATTRIBUTES = 'title="SSCN simulator" width="100%" height="680" style="border:0" allow="clipboard-write"';
const OFFERED_CONTROLS = ['seed', 'n', 'r', 'q', 'eps', 'strategy', 'lambda', 'dropout'];

const NEEDS_FILES = html`
  <p class="notice">
    A link cannot hold your files: whoever opens it is asked for them. “Download this run” includes the data.
  </p>
`;
const ONLY_HERE = html`
  <p class="notice">
    This copy runs from a file, so its link works on this computer only. Send the downloaded run instead.
  </p>
`;
const SAME_EVERYWHERE = html`<p class="help">The link gives the same country and the same numbers on any device.</p>`;
const WORKS_OFFLINE = html`<p class="help">
  The download is one HTML file that opens on this run, and works offline.
</p>`;

function qrCode(text: string) {
  if (text.length > MAX_QR_LENGTH) return html`<p class="help">This link is too long for a QR code.</p>`;
  const { data, size } = encode(text, { border: 4 });
  const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
  return html`
    <svg
      class="qr"
      viewBox="0 0 ${size} ${size}"
      role="img"
      aria-label="QR code of the link"
      shape-rendering="crispEdges"
    >
      ${svg`<rect width=${size} height=${size} fill="white" /><path d=${squares.join('')} />`}
    </svg>
  `;
}

/** Links are percent-encoded, so the ampersand is all that HTML could misread. */
const inAttribute = (link: string) => link.replaceAll('&', '&amp;');

const snippet = (label: string, text: string) => html`
  <div class="snippet">
    <label class="field">
      ${label}
      <textarea
        readonly
        rows="2"
        .value=${text}
        @focus=${(event: Event) => (event.target as HTMLTextAreaElement).select()}
      ></textarea>
    </label>
    <sscn-copy label="Copy ${label.toLowerCase()}" .text=${text}></sscn-copy>
  </div>
`;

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

  private controlChoices({ scenario }: Run) {
    if (scenario.view !== 'explore' || scenario.show === 'map') return nothing;
    const chosen = scenario.controls.split(',');
    const set = (controls: string) => {
      this.extras = { ...this.extras, controls };
    };
    const toggle = (key: string) =>
      set(OFFERED_CONTROLS.filter((other) => chosen.includes(other) !== (other === key)).join() || 'none');
    const all = scenario.controls === 'all';
    return html`
      <div class="chips" role="group" aria-label="Controls to offer">
        <span>Controls</span>
        <button aria-pressed=${all} @click=${() => set(all ? 'none' : 'all')}>All</button>
        ${OFFERED_CONTROLS.map(
          (key) =>
            html`<button aria-pressed=${chosen.includes(key)} @click=${() => toggle(key)}>
              ${parameter(key)?.name}
            </button>`,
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
    const frame = `<iframe src="${inAttribute(address ?? '')}" ${FRAME_ATTRIBUTES}></iframe>`;
    return html`
      <h3>Embed it</h3>
      <div class="own-controls">
        <label class="field">
          What shows
          <select @change=${choose}>
            ${option('view', 'This view, without the menu')} ${option('map', 'The map only')}
            ${option('all', 'The whole page')}
            <optgroup label="One figure">
              ${catalogue()
                .figures.filter(({ name }) => name !== 'sweep')
                .map(({ name, title }) => option(`figure:${name}`, title))}
            </optgroup>
            <optgroup label="One lesson">${LESSONS.map(({ name, title }) => option(`lesson:${name}`, title))}</optgroup>
          </select>
        </label>
        <sscn-control
          class="as-field"
          key="theme"
          .run=${embedded}
          .onInput=${(theme: string) => (this.extras = { ...this.extras, theme })}
        ></sscn-control>
      </div>
      ${this.controlChoices(embedded)} ${address ? snippet('Iframe', frame) : ''}
      ${snippet('Element', `${script}<sscn-sim link="${inAttribute(link)}"></sscn-sim>`)}
      <h3>Preview</h3>
      <div class="preview" inert>${keyed(link, html`<sscn-sim link=${link}></sscn-sim>`)}</div>
    `;
  }

  override render() {
    const { run, session } = this;
    const imported = run.country.imported;
    const address = shareable(run.link);
    const save = () =>
      download(session, 'sscn-run.html', async () =>
        savedRun((await loadFile?.()) ?? '', run.link, imported ? session.engine.dataset : undefined),
      );
    const canSave = Boolean(loadFile);
    return this.frame(
      'Share this run',
      html`
        ${imported ? NEEDS_FILES : address.startsWith('file:') ? ONLY_HERE : ''}
        <div class="sharing ${this.large ? 'large' : ''}">
          <div class="stack tight">
            ${snippet('Link', address)} ${imported ? '' : SAME_EVERYWHERE}
            <div class="row">
              ${canSave ? html`<button @click=${save}>${icon('download')}Download this run</button>` : ''}
              <button aria-pressed=${Boolean(this.large)} @click=${() => (this.large = !this.large)}>
                Large QR code
              </button>
            </div>
            ${canSave ? WORKS_OFFLINE : ''}
          </div>
          ${qrCode(address)}
        </div>
        ${imported || this.large ? '' : this.embedding()}
      `,
    );
  }
}

define('sscn-share', ShareDialog);
