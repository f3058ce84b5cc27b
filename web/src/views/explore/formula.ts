// <sscn-formula>: where a student writes their own strategy. The core reads the formula, and nothing here runs it.

import { nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { checkFormula, type FormulaFault, type Run } from '../../../wasm/sscn.js';
import type { CodeWithoutValues } from '../../base/message.js';
import { say, t } from '../../language/words.js';
import { enteredValue } from '../../ui/events.js';
import { fold } from '../../ui/fold.js';
import { html } from '../../ui/html.js';
import { rich } from '../../ui/rich.js';
import '../../ui/hand-in.js';
import { define, View } from '../../ui/view.js';

/** A formula runs once the typing has paused this long. */
const PAUSE_MS = 600;

const NAMES = [
  'distance',
  'contacts',
  'holder_distance',
  'holder_contacts',
  'in_target_city',
  'visited',
  'lambda',
] as const;

const EXAMPLES: [CodeWithoutValues, string][] = [
  ['greedy', '-distance'],
  ['editor-example-paper', 'lambda * holder_distance / distance + (1 - lambda) * contacts / holder_contacts'],
  ['editor-example-hubs', 'sqrt(contacts) / distance'],
  ['editor-example-visited', '-distance - 1000 * visited'],
];

const SIGNS = { signs: '+ − * / ^', comparisons: '< <= == != >= >' };

class FormulaEditor extends View {
  static override properties = { run: { attribute: false }, draft: { state: true } };
  declare run: Run;
  /** What is typed, until the link gets another formula from elsewhere. */
  declare draft?: { text: string; overScore: string };
  private timer?: ReturnType<typeof setTimeout>;
  private hasChanged = false;

  private get text(): string {
    const { score } = this.run.scenario;
    return this.draft?.overScore === score ? this.draft.text : score;
  }

  private type(text: string): void {
    this.draft = { text, overScore: this.run.scenario.score };
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.apply(), PAUSE_MS);
  }

  /** All that is typed in one go makes one step of history. */
  private apply(): void {
    const { text, session } = this;
    clearTimeout(this.timer);
    if (checkFormula(text) || text === this.run.scenario.score) return;
    session.change({ score: text, nickname: null }, this.hasChanged);
    this.hasChanged = true;
    this.draft = { text, overScore: session.run?.scenario.score ?? '' };
  }

  private adopt(text: string): void {
    this.type(text);
    this.apply();
  }

  private insert(name: string): void {
    const box = this.querySelector('textarea');
    box?.setRangeText(name, box.selectionStart, box.selectionEnd, 'end');
    box?.focus();
    this.type(box?.value ?? '');
  }

  private onKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    this.apply();
  }

  private onBlur(): void {
    this.apply();
    this.hasChanged = false;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.timer);
  }

  private refusal(fault: FormulaFault, before: string, after: string) {
    const { message, meant } = fault;
    const mend = html`<button @click=${() => this.adopt(before + meant + after)}>
      ${t('editor.mend', { name: meant ?? '' })}
    </button>`;
    return html`<span>${say(message)} ${t('editor.stale')}</span> ${meant ? mend : ''}`;
  }

  private reference() {
    const name = (word: (typeof NAMES)[number]) => html`
      <dt><button translate="no" @click=${() => this.insert(word)}>${word}</button></dt>
      <dd>${t(`editor-name-${word}`)}</dd>
    `;
    return html`
      <dl class="names">${NAMES.map(name)}</dl>
      <p class="help">${t('editor.signs', SIGNS)}</p>
    `;
  }

  override render() {
    const { text, run } = this;
    const fault = checkFormula(text);
    const part = (start?: number, end?: number) => [...text].slice(start, end).join('');
    const [before, after] = fault ? [part(0, fault.start), part(fault.end)] : [text, ''];
    const mark = fault ? html`<mark>${part(fault.start, fault.end)}</mark>` : '';
    const example = ([label, score]: (typeof EXAMPLES)[number]) =>
      html`<button aria-pressed=${score === text} @click=${() => this.adopt(score)}>${t(label)}</button>`;
    // The copy behind the box carries the mark, and gives the box its height.
    const copy = html`<pre aria-hidden="true">${before}${mark}${after}${' '}</pre>`;
    return html`
      <label for="formula">${rich('editor')}</label>
      <div class="editor" dir="ltr" translate="no">
        ${copy}
        <textarea
          id="formula"
          name="score"
          rows="1"
          autocapitalize="off"
          autocomplete="off"
          spellcheck="false"
          aria-describedby="formula-help"
          aria-invalid=${Boolean(fault)}
          .value=${live(text)}
          @input=${(event: Event) => this.type(enteredValue(event))}
          @keydown=${this.onKey}
          @blur=${this.onBlur}
        ></textarea>
      </div>
      <p id="formula-help" class=${fault ? 'help refusal' : 'help'} role="status">
        ${fault ? this.refusal(fault, before, after) : t('setting-score.help')}
      </p>
      <div class="chips" role="group" aria-label=${t('editor.examples')}>${EXAMPLES.map(example)}</div>
      ${fold(t('editor.reference'), () => this.reference())}
      ${fault ? nothing : html`<sscn-hand-in label=${t('copy-formula')} .run=${run}></sscn-hand-in>`}
    `;
  }
}

define('sscn-formula', FormulaEditor);
