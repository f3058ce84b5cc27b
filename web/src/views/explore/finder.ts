// <sscn-finder>: finds people by label, id or number, and lists whom the letter went through.
import { html } from 'lit';
import type { Person, Run } from '../../../wasm/sscn.js';
import { enteredValue } from '../../ui/events.js';
import { placeOf, plural } from '../../ui/format.js';
import { nameOf } from '../../ui/names.js';
import { define, Job, View } from '../../ui/view.js';
import { pathTable } from '../stages/letter-words.js';

const MAX_MATCHES = 6;

class Finder extends View {
  static override properties = { run: { attribute: false }, text: { state: true } };
  declare run: Run;
  declare text?: string;
  private readonly journey = new Job(this, () => [
    this.run.resultKey,
    (signal) => this.session.engine.ask(this.run, signal, 'journey'),
  ]);
  private readonly found = new Job(this, () => {
    const text = this.text?.trim();
    return text
      ? [
          `${this.run.country.key} ${text}`,
          (signal) => this.session.engine.ask(this.run, signal, 'search', text, MAX_MATCHES),
        ]
      : undefined;
  });

  private match(person: Person) {
    const journey = this.journey.current;
    const pair = { sender: journey?.path[0]?.id ?? null, target: journey?.target.id ?? null };
    const actions =
      this.run.scenario.mode === 'spread' ? { origin: 'Start here' } : { sender: 'Send from', target: 'Send to' };
    const button = ([key, label]: [string, string]) => html`
      <button
        aria-label="${label} ${nameOf(person)}"
        @click=${() => this.session.change({ ...(key === 'origin' ? {} : pair), [key]: person.id })}
      >
        ${label}
      </button>
    `;
    return html`
      <li>
        <p>
          <b>${nameOf(person)}</b>
          <br />
          <span class="help">In ${placeOf(person)} · ${plural(person.degree, 'contact')}</span>
        </p>
        ${Object.entries(actions).map(button)}
      </li>
    `;
  }

  override render() {
    const found = this.text?.trim() ? this.found.value : undefined;
    const path = this.run.scenario.mode === 'spread' ? undefined : this.journey.value?.path;
    return html`
      <label class="field">
        Find someone by ${this.run.country.imported ? 'label or id' : 'number'}
        <input type="search" @input=${(event: Event) => (this.text = enteredValue(event))} />
      </label>
      <span role="status" class="help">
        ${found ? (found.length ? `${plural(found.length, 'match', 'matches')} shown.` : 'Nobody matches.') : ''}
      </span>
      ${
        found?.length
          ? html`
              <ul class="matches">
                ${found.map((person) => this.match(person))}
              </ul>
            `
          : ''
      }
      ${path ? pathTable(path, this.session.unit) : ''}
    `;
  }
}

define('sscn-finder', Finder);
