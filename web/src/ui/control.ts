// One parameter's control, built from the core's table.

import { nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { type Run, type Scenario, townsLike } from '../../wasm/sscn.js';
import { offersOf, parameter, withResets } from '../engine/core.js';
import { optionHelp, optionName, settingHelp, settingName } from '../language/names.js';
import { say, t } from '../language/words.js';
import { enteredValue } from './events.js';
import { html } from './html.js';
import { endsOf } from './settings-text.js';
import { nearestStop, stopsOf } from './sliders.js';
import { asInLinks, asTyped } from './typed-number.js';
import { define, View } from './view.js';

const MAX_SUGGESTIONS = 8;
/** In characters. */
const LONG_NAME = 34;

let controls = 0;

class Control extends View {
  static override properties = {
    key: {},
    run: { attribute: false },
    options: { attribute: false },
    onInput: { attribute: false },
    suggestions: { state: true },
  };
  declare key: keyof Scenario;
  declare run: Run;
  /** Words to offer and their names, in place of the core's. */
  declare options?: { word: string; name: string }[];
  /** Takes the value, where it is not to go into the link. */
  declare onInput?: (value: string) => void;
  /** Towns that what has been typed could mean. */
  declare suggestions?: string[];
  private readonly name = `control-${controls++}`;
  private typed?: string;
  private isByKey = false;
  /** The link after the latest of a run of key presses, which together make one step of history. */
  private keyedLink?: string;

  constructor() {
    super();
    this.addEventListener('keydown', ({ key }) => (this.isByKey = /^(Arrow|Page|Home|End)/.test(key)));
    for (const name of ['pointerdown', 'focusout'])
      this.addEventListener(name, () => ([this.isByKey, this.keyedLink] = [false, undefined]));
  }

  private set(value: string | number, dragging = false): void {
    const { session } = this;
    this.typed = undefined;
    if (this.onInput) this.onInput(String(value));
    else if (!dragging) {
      const continues = this.isByKey && this.keyedLink === session.run?.link;
      if (!session.change(withResets(this.run, this.key, value), continues)) this.typed = String(value);
      this.keyedLink = this.isByKey ? session.run?.link : undefined;
    } else if (!this.isByKey) session.drag(withResets(this.run, this.key, value));
  }

  override render() {
    const entry = parameter(this.key);
    if (!entry) return nothing;
    const [{ domain, symbol }, name] = [entry, settingName(entry)];
    const value = String(this.run.scenario[this.key] ?? (domain.kind === 'whole' ? domain.or : ''));
    const typed = domain.kind === 'real' ? asTyped(value) : value;
    const help = [settingHelp(entry), optionHelp(this.key, value)].join(' ').trim();
    const refusal = this.session.refusal?.key === this.key ? say(this.session.refusal.message) : undefined;
    const offered =
      domain.kind === 'choice' ? offersOf(this.run, Boolean(this.session.engine.dataset)).options[this.key] : undefined;
    const options = this.options ?? offered?.map((word) => ({ word, name: optionName(this.key, word) }));
    const stops = options ? undefined : stopsOf(entry);
    const atStop = (event: Event) => stops?.[Number(enteredValue(event))] ?? value;
    const described = `${this.name}-help`;

    const isLong = options?.some(({ word, name }) => word === value && name.length > LONG_NAME);
    const menu = () => html`
      <select
        id=${this.name}
        class=${isLong ? 'long' : nothing}
        name=${this.key}
        aria-describedby=${described}
        @change=${(event: Event) => this.set(enteredValue(event))}
      >
        ${options?.map(
          ({ word, name }) => html`<option value=${word} .selected=${live(word === value)}>${name}</option>`,
        )}
      </select>
    `;
    const inLinks = (text: string) =>
      domain.kind === 'text' ? text : asInLinks(text, domain.kind === 'whole', this.session.language.locale);
    const box = () => html`
      <input
        id=${this.name}
        name=${this.key}
        autocomplete="off"
        spellcheck="false"
        inputmode=${stops ? 'decimal' : 'text'}
        aria-describedby=${described}
        aria-invalid=${Boolean(refusal)}
        .value=${(refusal && this.typed) ?? typed}
        dir="ltr"
        @change=${(event: Event) => this.set(inLinks(enteredValue(event)))}
      />
    `;
    const slider = (stops: number[]) => html`
      <input
        type="range"
        id=${this.onInput ? this.name : nothing}
        min="0"
        max=${stops.length - 1}
        aria-label=${this.onInput ? nothing : t('slider', { name })}
        aria-valuetext=${typed}
        aria-describedby=${described}
        .value=${String(nearestStop(stops, Number(value)))}
        @input=${(event: Event) => this.set(atStop(event), true)}
        @change=${(event: Event) => this.set(atStop(event))}
      />
    `;

    const { towns } = this.run.country;
    const anyone = t('ends-anyone');
    const townIn = (text: string) => (text.trim() === anyone ? 'any' : text.replace(/^\s*any(one|where)\s*$/i, 'any'));
    const town = () => html`
      <input
        id=${this.name}
        name=${this.key}
        class="town"
        list="${this.name}-towns"
        autocomplete="off"
        spellcheck="false"
        aria-describedby=${described}
        aria-invalid=${Boolean(refusal)}
        .value=${(refusal && this.typed) ?? endsOf(this.run)[Number(this.key === 'to')]}
        @focus=${({ target }: Event) => (target as HTMLInputElement).select()}
        @input=${(event: Event) => (this.suggestions = townsLike(towns ?? '', enteredValue(event), MAX_SUGGESTIONS))}
        @change=${(event: Event) => this.set(townIn(enteredValue(event)))}
      />
      <datalist id="${this.name}-towns">
        ${this.suggestions?.map((label) => html`<option value=${label}></option>`)}
      </datalist>
    `;

    const [beforeSymbol, afterSymbol] = symbol ? t('with-symbol', { name, symbol: '\0' }).split('\0') : [name];
    const isTown = domain.kind === 'whole' && domain.or_name && towns;
    const shown = () => html`<span class="shown">${typed}</span>`;
    const field = (isTown ? town : options ? menu : this.onInput ? shown : box)();
    return html`
      <label for=${this.name}>${beforeSymbol}<i>${symbol}</i>${afterSymbol}</label>
      ${field} ${stops ? slider(stops) : ''}
      <p id=${described} class=${refusal ? 'help refusal' : 'help'} role=${refusal ? 'alert' : nothing}>
        ${refusal ?? help}
      </p>
    `;
  }
}

define('sscn-control', Control);
