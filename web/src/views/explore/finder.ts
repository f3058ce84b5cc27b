// <sscn-finder>: finds people by label, id or number, and lists whom the letter went through.

import type { Overview, Person, Run } from '../../../wasm/sscn.js';
import { t } from '../../language/words.js';
import { enteredValue } from '../../ui/events.js';
import { count, distance } from '../../ui/format.js';
import { html } from '../../ui/html.js';
import { nameOf, placeOf } from '../../ui/names.js';
import { dataTable } from '../../ui/table.js';
import { define, Job, View } from '../../ui/view.js';

const MAX_MATCHES = 6;

const pathTable = (path: Person[], unit?: Overview['unit']) =>
  dataTable(
    t('holders'),
    [t('hop'), t('holders.name'), t('holders.place'), t('holders.contacts'), t('holders.distance')],
    path.map((person, hop) => [
      String(hop),
      nameOf(person),
      placeOf(person),
      count(person.degree),
      distance(person.distance, unit),
    ]),
    'long',
  );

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
    const actions = this.run.scenario.mode === 'spread' ? (['origin'] as const) : (['sender', 'target'] as const);
    const button = (key: (typeof actions)[number]) => html`
      <button
        aria-label=${t(`find-${key}.named`, { name: nameOf(person) })}
        @click=${() => this.session.change({ ...(key === 'origin' ? {} : pair), [key]: person.id })}
      >
        ${t(`find-${key}`)}
      </button>
    `;
    return html`
      <li>
        <p>
          <b>${nameOf(person)}</b>
          <br />
          <span class="help">${t('person-lives', { city: person.city ?? 0, contacts: person.degree })}</span>
        </p>
        ${actions.map(button)}
      </li>
    `;
  }

  override render() {
    const found = this.text?.trim() ? this.found.value : undefined;
    const path = this.run.scenario.mode === 'spread' ? undefined : this.journey.value?.path;
    return html`
      <label class="field">
        ${t(this.run.country.imported ? 'find-by-label' : 'find-by-number')}
        <input type="search" @input=${(event: Event) => (this.text = enteredValue(event))} />
      </label>
      <span role="status" class="help"> ${found ? t('find-matches', { matches: found.length }) : ''} </span>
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
