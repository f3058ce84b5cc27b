// One parameter's control, built from the core's table.

import { nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { type Run, type Scenario, townsLike } from '../../wasm/sscn.js';
import { type Changes, catalogue, isAmerica, optionsOf, parameter } from '../engine/core.js';
import { optionHelp, optionName, settingHelp, settingName } from '../language/names.js';
import { say, t } from '../language/words.js';
import { enteredValue } from './events.js';
import { html } from './html.js';
import { endsOf } from './settings-text.js';
import { nearestStop, stopsOf } from './sliders.js';
import { asInLinks, asTyped } from './typed-number.js';
import { define, View } from './view.js';

/** Keys that a change makes pointless or impossible. */
const INVALIDATED: Record<string, string[]> = {
  model: ['sender', 'target', 'origin', 'founders'],
  seed: ['sender', 'target', 'origin', 'chain', 'gaveup'],
  n: ['sender', 'target', 'origin', 'chain', 'founders'],
  from: ['sender'],
  to: ['target'],
  process: ['initial'],
  strategy: ['score'],
};

/** A class looks at small networks first, so these models open at a size at which every tie can be seen. */
export const TEXTBOOK_STARTS: Record<string, Changes> = {
  ring: { n: 60, degree: 4 },
  random: { n: 60, degree: 4 },
  preferential: { n: 60, degree: 4 },
  lattice: { n: 400, degree: null },
};

/** America shares next to nothing with the other models, so going there or back keeps only these. */
const KEPT_ACROSS_WORLDS = ['seed', 'view', 'figure', 'lesson', 'step', 'show', 'controls', 'theme', 'lang', 'pin'];

/**
 * The change, and the keys that go back to their defaults with it: those above, and any whose default it sets.
 * `before` is the key's present value.
 */
export function withResets(key: string, value: Changes[string], before?: unknown): Changes {
  const options = optionsOf(key).filter(({ word }) => word !== 'america');
  const decided = options.flatMap(({ defaults }) => defaults.map(([other]) => other));
  const reset =
    key === 'model' && (value === 'america') !== (before === 'america')
      ? catalogue()
          .parameters.map(({ key }) => key)
          .filter((other) => !KEPT_ACROSS_WORLDS.includes(other))
      : [...(INVALIDATED[key] ?? []), ...decided.filter((other) => parameter(other)?.group !== 'page')];
  const changes = Object.fromEntries([
    [key, value],
    ...reset.filter((other) => other !== key).map((other) => [other, null]),
  ]);
  const isOfTextbook = (model: unknown) => key === 'model' && String(model) in TEXTBOOK_STARTS;
  if (isOfTextbook(value)) return { ...changes, ...TEXTBOOK_STARTS[String(value)] };
  return isOfTextbook(before) ? { ...changes, n: null, degree: null, rewire: null } : changes;
}

export const namedOptions = (key: string) => optionsOf(key).map(({ word }) => ({ word, name: optionName(key, word) }));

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
  /** Words to offer and their names, in place of the table's. */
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
      if (!session.change(withResets(this.key, value, this.run.scenario[this.key]), continues))
        this.typed = String(value);
      this.keyedLink = this.isByKey ? session.run?.link : undefined;
    } else if (!this.isByKey) session.drag(withResets(this.key, value));
  }

  override render() {
    const entry = parameter(this.key);
    if (!entry) return nothing;
    const [{ domain, symbol }, name] = [entry, settingName(entry)];
    const value = String(this.run.scenario[this.key] ?? (domain.kind === 'whole' ? domain.or : ''));
    const typed = domain.kind === 'real' ? asTyped(value) : value;
    const help = [settingHelp(entry), optionHelp(this.key, value)].join(' ').trim();
    const refusal = this.session.refusal?.key === this.key ? say(this.session.refusal.message) : undefined;
    const options = this.options ?? (domain.kind === 'choice' ? namedOptions(this.key) : undefined);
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
        @input=${(event: Event) => (this.suggestions = townsLike(enteredValue(event), MAX_SUGGESTIONS))}
        @change=${(event: Event) => this.set(townIn(enteredValue(event)))}
      />
      <datalist id="${this.name}-towns">
        ${this.suggestions?.map((label) => html`<option value=${label}></option>`)}
      </datalist>
    `;

    const [beforeSymbol, afterSymbol] = symbol ? t('with-symbol', { name, symbol: '\0' }).split('\0') : [name];
    const isTown = domain.kind === 'whole' && domain.or_name && isAmerica(this.run);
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
