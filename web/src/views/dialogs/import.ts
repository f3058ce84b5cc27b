// <sscn-import>: shows how dropped files were understood, and lets the reader correct that.

import { html, type PropertyValues } from 'lit';
import type { ImportAttempt, ImportOptions, ImportSummary, SheetPreview } from '../../../wasm/sscn.js';
import { messageOf, OutOfMemory } from '../../engine/errors.js';
import { plainFiles } from '../../engine/plain-files.js';
import { withResets } from '../../ui/control.js';
import { enteredValue } from '../../ui/events.js';
import { plural } from '../../ui/format.js';
import { iconButton } from '../../ui/icons.js';
import { dataTable } from '../../ui/table.js';
import { define, Job } from '../../ui/view.js';
import { Dialog } from './dialog.js';

const PARTS: Record<string, string> = {
  id: 'Id',
  label: 'Label',
  x: 'x or longitude',
  y: 'y or latitude',
  source: 'One end',
  target: 'The other end',
};
const SPACES: [string, string][] = [
  ['', 'Automatic'],
  ['plane', 'On a plane'],
  ['sphere', 'Latitude and longitude'],
  ['torus', 'On a torus'],
];
const DECIMAL_MARKS: [string, string][] = [
  ['', 'Automatic'],
  ['point', 'Point: 1.5'],
  ['comma', 'Comma: 1,5'],
];
const BY_ROW: [string, string][] = [
  ['rows-from-0', 'Row, from 0'],
  ['rows-from-1', 'Row, from 1'],
];
const NO_OPTIONS: ImportOptions = {};
const TOO_LARGE = 'There is not enough memory here for these files. The sscn command takes larger ones.';

const summaryOf = ({ people, ties, space, made_up_places, notes }: ImportSummary, doubts: string[] = []) => {
  const where = made_up_places ? 'in made-up places' : `on the ${space}`;
  return html`
    <div role="status">
      <p class="sentence">${plural(people, 'person', 'people')} and ${plural(ties, 'tie')}, ${where}.</p>
      ${doubts.map((doubt) => html`<p class="notice">${doubt}</p>`)}
      <ul class="notes">
        ${notes.filter((note) => !doubts.includes(note)).map((note) => html`<li>${note}</li>`)}
      </ul>
    </div>
  `;
};

class ImportDialog extends Dialog {
  static override properties = { dropped: { attribute: false }, files: { state: true }, options: { state: true } };
  declare dropped: File[];
  declare files: File[];
  declare options: ImportOptions;
  private attempts = 0;
  /** What the chosen files hold, once they have been read. */
  private plain?: File[];

  private readonly attempt = new Job<ImportAttempt>(this, () => {
    const { files, options } = this;
    if (!files.length) return undefined;
    return [
      String(this.attempts),
      async (signal) => {
        try {
          const plain = this.plain ?? (await plainFiles(files, signal));
          signal.throwIfAborted();
          this.plain = plain;
          return await this.session.engine.tryImport(plain, options, signal);
        } catch (error) {
          return { sheets: [], summary: null, error: error instanceof OutOfMemory ? TOO_LARGE : messageOf(error) };
        }
      },
    ];
  });

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('dropped')) this.take(this.dropped);
  }

  protected override firstUpdated(): void {
    super.firstUpdated();
    if (!this.files.length) this.browse();
  }

  private readonly browse = () => this.querySelector<HTMLElement>('[type=file]')?.click();

  /** Tables may come one at a time. */
  private take(added: File[]): void {
    const isWhole = ({ name }: File) => /\.(graphml|gexf|xml|gml|net)(\.gz)?$/i.test(name);
    const [held, ...others] = this.files ?? [];
    const { sheets = [] } = this.attempt.value ?? {};
    const isHalf = held && !others.length && new Set(sheets.map(({ file }) => file)).size < 2;
    const completesPair =
      isHalf && added.length === 1 && added[0]?.name !== held.name && ![held, ...added].some(isWhole);
    this.choose(completesPair ? [held, ...added] : added);
  }

  private choose(files: File[]): void {
    this.files = files;
    this.plain = undefined;
    this.correct(NO_OPTIONS);
  }

  private correct(options: ImportOptions): void {
    this.options = options;
    this.attempts++;
  }

  private menu(label: string, key: keyof ImportOptions, chosen: string, choices: [value: string, name: string][]) {
    const choose = (event: Event) => this.correct({ ...this.options, [key]: enteredValue(event) || null });
    return html`
      <label class="field">
        ${label}
        <select @change=${choose}>
          ${choices.map(([value, name]) => html`<option value=${value} .selected=${value === chosen}>${name}</option>`)}
        </select>
      </label>
    `;
  }

  private sheet({ file, holds_people, columns, rows, parts }: SheetPreview, isRead: boolean) {
    const numbered = columns.map((name, index): [string, string] => [String(index + 1), name]);
    const menu = ([part, column]: [string, number | null]) => {
      const key = part as 'id';
      const mayBeNone = ['label', 'x', 'y'].includes(part);
      const unchosen: [string, string] = ['', isRead && part === 'id' ? 'Row number' : 'Choose…'];
      const first: [string, string][] = mayBeNone ? [['none', 'None']] : [];
      if (!mayBeNone || (part !== 'label' && !isRead)) first.unshift(unchosen);
      const found = column === null ? (first[0]?.[0] ?? '') : String(column + 1);
      return this.menu(PARTS[part] ?? part, key, this.options[key] ?? found, [
        ...first,
        ...numbered,
        ...(part === 'id' ? BY_ROW : []),
      ]);
    };
    const title = `${holds_people ? 'People' : 'Ties'}, from ${file}`;
    return html`
      <h3>${title}</h3>
      <div class="own-controls">${parts.map(menu)}</div>
      ${dataTable(title, columns, rows, 'raw')}
    `;
  }

  /** Offers the other way to tell people from ties, if there is one. */
  private otherRoles([first, second]: SheetPreview[]) {
    const place = (sheet?: SheetPreview) => this.plain?.findIndex(({ name }) => name === sheet?.file) ?? 0;
    if (!first || first.file === second?.file) return '';
    const isPeopleFirst = second ? place(first) < place(second) : first.holds_people;
    const swap = () => this.correct({ nodes_file: 1 - (this.options.nodes_file ?? (isPeopleFirst ? 0 : 1)) });
    const label = second ? 'Swap the two files' : `Read it as ${first.holds_people ? 'ties' : 'people'}`;
    return html`<button @click=${swap}>${label}</button>`;
  }

  private corrections({ sheets, summary }: ImportAttempt) {
    const { space, decimal } = this.options;
    const hasPlaces = sheets[0]?.holds_people && !summary?.made_up_places;
    const forPlaces = [
      this.menu('Coordinates', 'space', space ?? '', SPACES),
      this.menu('Decimal mark', 'decimal', decimal ?? '', DECIMAL_MARKS),
    ];
    return html`<div class="own-controls">${hasPlaces ? forPlaces : ''} ${this.otherRoles(sheets)}</div>`;
  }

  private chosenFiles() {
    const remove = (file: File) => () => this.choose(this.files.filter((other) => other !== file));
    const item = (file: File) => html`
      <li><span>${file.name}</span>${iconButton('close', `Remove ${file.name}`, remove(file))}</li>
    `;
    return this.files.map(item);
  }

  private preview(attempt: ImportAttempt) {
    const { sheets, summary, error } = attempt;
    return [
      error ? html`<p class="notice refusal" role="alert">${error}</p>` : '',
      summary ? summaryOf(summary, sheets[0]?.doubts) : '',
      sheets.map((sheet) => this.sheet(sheet, Boolean(summary))),
      sheets.length ? this.corrections(attempt) : '',
    ];
  }

  private accept({ people, made_up_places }: ImportSummary): void {
    const { session, options } = this;
    // A link that was waiting for its files keeps its settings.
    const waiting = session.run?.country.imported && !session.engine.dataset;
    session.adopt({ files: this.plain ?? [], options, people, madeUpPlaces: made_up_places });
    const fresh = {
      ...withResets('model', 'imported', session.run?.scenario.model),
      q: null,
      eps: null,
      from: null,
      to: null,
      sender: null,
      target: null,
      origin: null,
      chain: null,
      grid: null,
      view: 'explore',
    };
    if (!waiting) session.change(fresh);
    const panel = this.parentElement?.querySelector('.panel');
    this.close();
    panel?.scrollTo(0, 0);
  }

  override render() {
    const { running, value, current } = this.attempt;
    const summary = current?.summary;
    const pick = ({ target }: Event) => {
      const input = target as HTMLInputElement;
      if (input.files?.length) this.take([...input.files]);
      input.value = '';
    };
    return this.frame(
      'Use your own network',
      html`
        <p>
          Give a table of ties, with a table of people if they have places, or one file with the whole network. Your
          files never leave this browser.
        </p>
        <p class="help">CSV, Excel, a matrix, GraphML, GEXF, GML, Pajek, JSON or GeoJSON, also in .zip or .gz.</p>
        <ul class="files">
          ${this.chosenFiles()}
          <li><button @click=${this.browse}>Choose files…</button></li>
        </ul>
        <input type="file" multiple hidden @change=${pick} />
        ${running ? html`<progress aria-label="Reading the files"></progress>` : ''}
        ${value && this.files.length ? this.preview(value) : ''}
        <div class="row footer">
          <button class="primary" ?disabled=${!summary} @click=${() => summary && this.accept(summary)}>
            Use this network
          </button>
          <button @click=${this.close}>Cancel</button>
        </div>
      `,
    );
  }
}

define('sscn-import', ImportDialog);
