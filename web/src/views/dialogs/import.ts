// <sscn-import>: shows how dropped files were understood, and lets the reader correct that.

import { html, type PropertyValues } from 'lit';
import {
  checkFileSize,
  type ImportAttempt,
  type ImportOptions,
  type ImportSummary,
  type SheetPreview,
} from '../../../wasm/sscn.js';
import { messageOf } from '../../engine/errors.js';
import { enteredValue } from '../../ui/events.js';
import { plural } from '../../ui/format.js';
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
  ['', 'Decide from the file'],
  ['plane', 'On a plane'],
  ['sphere', 'Latitude and longitude'],
  ['torus', 'On a torus'],
];
const DECIMAL_MARKS: [string, string][] = [
  ['', 'Decide from the file'],
  ['point', 'Point: 1.5'],
  ['comma', 'Comma: 1,5'],
];
const NO_OPTIONS: ImportOptions = {};

const summaryOf = ({ people, ties, space, notes }: ImportSummary) => html`
  <div role="status">
    <p class="sentence">${plural(people, 'person', 'people')} and ${plural(ties, 'tie')}, on the ${space}.</p>
    <ul class="notes">
      ${notes.map((note) => html`<li>${note}</li>`)}
    </ul>
  </div>
`;

class ImportDialog extends Dialog {
  static override properties = { dropped: { attribute: false }, files: { state: true }, options: { state: true } };
  declare dropped: File[];
  declare files: File[];
  declare options: ImportOptions;
  private attempts = 0;
  private copies?: Promise<File[]>;

  private readonly attempt = new Job<ImportAttempt>(this, () => {
    const { files, options } = this;
    if (!files.length) return undefined;
    return [
      String(this.attempts),
      async (signal) => {
        try {
          for (const { name, size } of files) checkFileSize(name, size);
          // Workers read the files again later, when the ones on disk may have been changed or moved.
          this.copies ??= Promise.all(files.map(async (file) => new File([await file.arrayBuffer()], file.name)));
          return await this.session.engine.tryImport(await this.copies, options, signal);
        } catch (error) {
          return { sheets: [], summary: null, error: messageOf(error) };
        }
      },
    ];
  });

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('dropped')) this.take(this.dropped);
  }

  protected override firstUpdated(): void {
    super.firstUpdated();
    if (!this.files.length) this.querySelector<HTMLElement>('[type=file]')?.click();
  }

  /** Tables may come one at a time. */
  private take(added: File[]): void {
    const isTable = ({ name }: File) => !/\.(graphml|gexf|xml)$/i.test(name);
    const held = this.files ?? [];
    const completesPair =
      added.length === 1 && held.length === 1 && [...added, ...held].every(isTable) && added[0]?.name !== held[0]?.name;
    this.files = completesPair ? [...held, ...added] : added;
    this.copies = undefined;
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

  private sheet({ file, holds_people, columns, rows, parts }: SheetPreview) {
    const numbered = columns.map((name, index): [string, string] => [String(index + 1), name]);
    const menu = ([part, column]: [string, number | null]) => {
      const key = part as 'id';
      const none: [string, string] = part === 'label' ? ['none', 'None'] : ['', 'Choose…'];
      return this.menu(
        PARTS[part] ?? part,
        key,
        this.options[key] ?? (column === null ? none[0] : String(column + 1)),
        [none, ...numbered],
      );
    };
    const title = `${holds_people ? 'People' : 'Ties'}, from ${file}`;
    return html`
      <h3>${title}</h3>
      <div class="own-controls">${parts.map(menu)}</div>
      ${dataTable(title, columns, rows, 'raw')}
    `;
  }

  private corrections({ sheets }: ImportAttempt) {
    const { options, files } = this;
    const peopleFile = files.findIndex(({ name }) => name === sheets[0]?.file);
    const swap = () => this.correct({ nodes_file: 1 - (options.nodes_file ?? peopleFile) });
    return html`
      <div class="own-controls">
        ${this.menu('Coordinates', 'space', options.space ?? '', SPACES)}
        ${this.menu('Decimal mark', 'decimal', options.decimal ?? '', DECIMAL_MARKS)}
        ${files.length === 2 ? html`<button @click=${swap}>Swap the two files</button>` : ''}
      </div>
    `;
  }

  private preview(attempt: ImportAttempt) {
    const { sheets, summary, error } = attempt;
    return [
      error ? html`<p class="notice refusal" role="alert">${error}</p>` : '',
      summary ? summaryOf(summary) : '',
      sheets.map((sheet) => this.sheet(sheet)),
      sheets.length ? this.corrections(attempt) : '',
    ];
  }

  private async accept(people: number): Promise<void> {
    const { session, options } = this;
    const files = (await this.copies) ?? [];
    // A link that was waiting for its files keeps its settings.
    const waiting = session.run?.country.imported && !session.engine.dataset;
    session.adopt({ files, options, people });
    const fresh = {
      model: 'imported',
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
    const people = current?.summary?.people;
    const pick = (event: Event) => this.take([...((event.target as HTMLInputElement).files ?? [])]);
    return this.frame(
      'Use your own network',
      html`
        <p>
          Give a table of people with coordinates and a table of ties (CSV or TSV, in either order), or one GraphML or
          GEXF file. They never leave your browser.
        </p>
        <label class="field">
          Files
          <input type="file" multiple @change=${pick} />
        </label>
        ${running ? html`<progress aria-label="Reading the files"></progress>` : ''}
        ${value && this.files.length ? this.preview(value) : ''}
        <div class="row footer">
          <button class="primary" ?disabled=${!people} @click=${() => people && this.accept(people)}>
            Use this network
          </button>
          <button @click=${this.close}>Cancel</button>
        </div>
      `,
    );
  }
}

define('sscn-import', ImportDialog);
