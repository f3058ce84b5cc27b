// <sscn-import>: shows how dropped files were understood, and lets the reader correct that.

import type { PropertyValues } from 'lit';
import type { ImportAttempt, ImportOptions, ImportSummary, SheetPreview } from '../../../wasm/import/sscn_import.js';
import { coded, isSame, type Message, messageOf } from '../../base/message.js';
import { withResets } from '../../engine/core.js';
import { OutOfMemory } from '../../engine/errors.js';
import { plainFiles, readFiles } from '../../engine/files.js';
import type { Attempt, PlainFiles } from '../../engine/import-worker.js';
import { say, t } from '../../language/words.js';
import { enteredValue } from '../../ui/events.js';
import { html } from '../../ui/html.js';

import { iconButton } from '../../ui/icons.js';
import { dataTable } from '../../ui/table.js';
import { define, Job } from '../../ui/view.js';
import { Dialog } from './dialog.js';

type Choices = [value: string, name: Message][];

const SPACES: Choices = [
  ['', coded('import-automatic')],
  ['plane', coded('import-space.plane')],
  ['sphere', coded('import-space.sphere')],
  ['torus', coded('import-space.torus')],
];
const DECIMAL_MARKS: Choices = [
  ['', coded('import-automatic')],
  ['point', coded('import-decimal.point')],
  ['comma', coded('import-decimal.comma')],
];
const BY_ROW: Choices = [
  ['rows-from-0', coded('import-row-from', { first: 0 })],
  ['rows-from-1', coded('import-row-from', { first: 1 })],
];
const NO_OPTIONS: ImportOptions = {};
const TOO_LARGE = coded('import-too-large');

const summaryOf = ({ people, ties, space, made_up_places, notes }: ImportSummary, doubts: Message[] = []) => {
  const code = made_up_places ? 'import-made-up' : (`import-${space}` as 'import-plane');
  const others = notes.filter((note) => !doubts.some((doubt) => isSame(doubt, note)));
  return html`
    <div role="status">
      <p class="sentence">${t(code, { people, ties })}</p>
      ${doubts.map((doubt) => html`<p class="notice">${say(doubt)}</p>`)}
      <ul class="notes">
        ${others.map((note) => html`<li>${say(note)}</li>`)}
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
  private plain?: PlainFiles;

  private readonly attempt = new Job<Attempt>(this, () => {
    const { files, options } = this;
    if (!files.length) return undefined;
    return [
      String(this.attempts),
      async (signal) => {
        try {
          const plain = this.plain ?? (await plainFiles(files, signal));
          signal.throwIfAborted();
          this.plain = plain;
          const attempt = await readFiles(plain.files, options, signal);
          attempt.summary?.notes.push(...plain.notes);
          return attempt;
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

  private menu(label: string, key: keyof ImportOptions, chosen: string, choices: Choices) {
    const choose = (event: Event) => this.correct({ ...this.options, [key]: enteredValue(event) || null });
    const option = ([value, name]: Choices[number]) =>
      html`<option value=${value} .selected=${value === chosen}>${say(name)}</option>`;
    return html`
      <label class="field">
        ${label}
        <select @change=${choose}>
          ${choices.map(option)}
        </select>
      </label>
    `;
  }

  private sheet({ file, holds_people, columns, rows, parts }: SheetPreview, isRead: boolean) {
    const numbered = columns.map((name, index): Choices[number] => [String(index + 1), name]);
    const menu = ([part, column]: [string, number | null]) => {
      const key = part as 'id';
      const mayBeNone = ['label', 'x', 'y'].includes(part);
      const unchosen: [string, string] = ['', isRead && part === 'id' ? t('import-row-number') : t('import-choose')];
      const first: Choices = mayBeNone ? [['none', t('import-none')]] : [];
      if (!mayBeNone || (part !== 'label' && !isRead)) first.unshift(unchosen);
      const found = column === null ? (first[0]?.[0] ?? '') : String(column + 1);
      return this.menu(t(`import-part-${key}`), key, this.options[key] ?? found, [
        ...first,
        ...numbered,
        ...(part === 'id' ? BY_ROW : []),
      ]);
    };
    const title = t(holds_people ? 'import-people-from' : 'import-ties-from', { file });
    return html`
      <h3>${title}</h3>
      <div class="own-controls">${parts.map(menu)}</div>
      ${dataTable(title, columns.map(say), rows, 'raw')}
    `;
  }

  /** Offers the other way to tell people from ties, if there is one. */
  private otherRoles([first, second]: SheetPreview[]) {
    const place = (sheet?: SheetPreview) => this.plain?.files.findIndex(({ name }) => name === sheet?.file) ?? 0;
    if (!first || first.file === second?.file) return '';
    const isPeopleFirst = second ? place(first) < place(second) : first.holds_people;
    const swap = () => this.correct({ nodes_file: 1 - (this.options.nodes_file ?? (isPeopleFirst ? 0 : 1)) });
    const label = second ? t('import-swap') : t(first.holds_people ? 'import-as-ties' : 'import-as-people');
    return html`<button @click=${swap}>${label}</button>`;
  }

  private corrections({ sheets, summary }: ImportAttempt) {
    const { space, decimal } = this.options;
    const hasPlaces = sheets[0]?.holds_people && !summary?.made_up_places;
    const forPlaces = [
      this.menu(t('import-space'), 'space', space ?? '', SPACES),
      this.menu(t('import-decimal'), 'decimal', decimal ?? '', DECIMAL_MARKS),
    ];
    return html`<div class="own-controls">${hasPlaces ? forPlaces : ''} ${this.otherRoles(sheets)}</div>`;
  }

  private chosenFiles() {
    const remove = (file: File) => () => this.choose(this.files.filter((other) => other !== file));
    const item = (file: File) => html`
      <li><span>${file.name}</span>${iconButton('close', t('import-remove', { file: file.name }), remove(file))}</li>
    `;
    return this.files.map(item);
  }

  private preview(attempt: ImportAttempt) {
    const { sheets, summary, error } = attempt;
    return [
      error ? html`<p class="notice refusal" role="alert">${say(error)}</p>` : '',
      summary ? summaryOf(summary, sheets[0]?.doubts) : '',
      sheets.map((sheet) => this.sheet(sheet, Boolean(summary))),
      sheets.length ? this.corrections(attempt) : '',
    ];
  }

  private accept({ people, made_up_places }: ImportSummary): void {
    const { session, options } = this;
    // A link that was waiting for its files keeps its settings.
    const waiting = session.run?.country.imported && !session.engine.dataset;
    session.adopt(
      { files: this.plain?.files ?? [], options, people, madeUpPlaces: made_up_places },
      this.attempt.current?.network,
    );
    const fresh = {
      ...(session.run && withResets(session.run, 'model', 'imported')),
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
      t('own-network'),
      html`
        <p>${t('import-help')}</p>
        <p class="help">${t('import-formats')}</p>
        <ul class="files">
          ${this.chosenFiles()}
          <li><button @click=${this.browse}>${t('choose-files')}</button></li>
        </ul>
        <input type="file" multiple hidden @change=${pick} />
        ${running ? html`<progress aria-label=${t('import-reading')}></progress>` : ''}
        ${value && this.files.length ? this.preview(value) : ''}
        <div class="row footer">
          <button class="primary" ?disabled=${!summary} @click=${() => summary && this.accept(summary)}>
            ${t('import-use')}
          </button>
          <button @click=${this.close}>${t('cancel')}</button>
        </div>
      `,
    );
  }
}

define('sscn-import', ImportDialog);
