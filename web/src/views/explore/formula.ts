// <sscn-formula>: where a student writes their own strategy. The core reads the formula, and nothing here runs it.
import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { checkFormula, type FormulaFault, type Run } from '../../../wasm/sscn.js';
import { parameter } from '../../engine/core.js';
import { enteredValue } from '../../ui/events.js';
import { fold } from '../../ui/fold.js';
import '../../ui/hand-in.js';
import { define, View } from '../../ui/view.js';

/** A formula runs once the typing has paused this long. */
const PAUSE_MS = 600;

const NAMES = {
  distance: 'From the contact to the target',
  contacts: 'How many people the contact knows',
  holder_distance: 'From the holder to the target',
  holder_contacts: 'How many people the holder knows',
  in_target_city: '1 if the contact lives in the target’s city, or else 0',
  visited: '1 if the contact has held the letter, or else 0',
  lambda: 'The slider λ, for a number that you want to vary',
};

const EXAMPLES = {
  Greedy: '-distance',
  'The paper’s rule': 'lambda * holder_distance / distance + (1 - lambda) * contacts / holder_contacts',
  'Hubs first': 'sqrt(contacts) / distance',
  'Never go back': '-distance - 1000 * visited',
};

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
    const mend = html`<button @click=${() => this.adopt(before + meant + after)}>Use ${meant}</button>`;
    return html`<span>${message} The results are those of the last formula that worked.</span> ${meant ? mend : ''}`;
  }

  private reference() {
    const name = ([word, meaning]: [string, string]) => html`
      <dt><button @click=${() => this.insert(word)}>${word}</button></dt>
      <dd>${meaning}</dd>
    `;
    return html`
      <dl class="names">${Object.entries(NAMES).map(name)}</dl>
      <p class="help">
        Also numbers, brackets, + − * / ^, the comparisons &lt; &lt;= == != &gt;= &gt;, which give 1 or 0, and sqrt,
        log, exp, abs, min and max. The holder’s own score is the same formula, with themselves as the contact.
      </p>
    `;
  }

  override render() {
    const { text, run } = this;
    const fault = checkFormula(text);
    const part = (start?: number, end?: number) => [...text].slice(start, end).join('');
    const [before, after] = fault ? [part(0, fault.start), part(fault.end)] : [text, ''];
    const mark = fault ? html`<mark>${part(fault.start, fault.end)}</mark>` : '';
    const example = ([label, score]: [string, string]) =>
      html`<button aria-pressed=${score === text} @click=${() => this.adopt(score)}>${label}</button>`;
    // The copy behind the box carries the mark, and gives the box its height.
    const copy = html`<pre aria-hidden="true">${before}${mark}${after}${' '}</pre>`;
    return html`
      <label for="formula"><b>Your formula:</b> a contact’s score</label>
      <div class="editor">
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
        ${fault ? this.refusal(fault, before, after) : parameter('score')?.help}
      </p>
      <div class="chips" role="group" aria-label="Examples">${Object.entries(EXAMPLES).map(example)}</div>
      ${fold('What a formula can use', () => this.reference())}
      ${fault ? nothing : html`<sscn-hand-in label="Copy my formula" .run=${run}></sscn-hand-in>`}
    `;
  }
}

define('sscn-formula', FormulaEditor);
