// Follows the pointer over a map, and finds out who is there and whom they know.

import { nothing } from 'lit';
import type { ContactList, Person, Run } from '../../wasm/sscn.js';
import { t } from '../language/words.js';
import type { Marks } from '../map/overlay.js';
import type { Pointing } from '../map/surface.js';
import { html } from '../ui/html.js';

import { iconButton } from '../ui/icons.js';
import { nameOf } from '../ui/names.js';
import { Job, type View } from '../ui/view.js';

export const spokesOf = ({ person, contacts }: ContactList) =>
  contacts.map((contact) => ({ from: person.at, to: contact.person.at, kind: contact.kind }));

export class Inspector {
  private spot?: { index: number; pinned: boolean; network: string };
  private readonly contactList: Job<ContactList | undefined>;

  constructor(private readonly host: View & { run: Run }) {
    this.contactList = new Job(host, () => {
      const { spot } = this;
      const { run, session } = host;
      if (spot?.network !== run.country.key) return undefined;
      return [
        `${run.country.key} ${spot.index}`,
        async (signal) => {
          const id = await session.engine.ask(run, signal, 'drawnAt', spot.index);
          return id === undefined ? undefined : session.engine.ask(run, signal, 'contactList', id, undefined);
        },
      ];
    });
  }

  /** A click pins the card, and hovering leaves a pinned card alone. */
  readonly onPoint = (pointing?: Pointing) => {
    if (this.spot?.pinned && this.spot.network === this.host.run.country.key && !pointing?.chosen) return;
    const spot =
      pointing?.index === undefined
        ? undefined
        : { index: pointing.index, pinned: pointing.chosen, network: this.host.run.country.key };
    if (!spot && !this.spot) return;
    this.spot = spot;
    this.host.requestUpdate();
  };

  private get shown(): ContactList | undefined {
    return this.spot?.network === this.host.run.country.key ? this.contactList.value : undefined;
  }

  /** `marks`, with the inspected person and their ties added. */
  over(marks: Marks): Marks {
    const { shown } = this;
    if (!shown) return marks;
    return {
      ...marks,
      spokes: [...(marks.spokes ?? []), ...spokesOf(shown)],
      pins: [...(marks.pins ?? []), { at: shown.person.at, shape: 'ring' }],
    };
  }

  private close(): void {
    this.spot = undefined;
    this.host.querySelector<HTMLElement>('.surface')?.focus({ preventScroll: true });
    this.host.requestUpdate();
  }

  /** `actions` are buttons' labels, and what each does with the person. */
  card(actions: Record<string, (person: Person) => void> = {}) {
    const person = this.shown?.person;
    if (!person) return nothing;
    const pinned = this.spot?.pinned;
    const button = ([label, action]: [string, (person: Person) => void]) => html`
      <button
        @click=${() => {
          action(person);
          this.close();
        }}
      >
        ${label}
      </button>
    `;
    return html`
      <div class="person ${pinned ? 'pinned' : ''}">
        <p role=${pinned ? 'status' : nothing}>
          <b>${nameOf(person)}</b>
          <br />
          ${t(person.moved ? 'person-moved' : 'person-lives', { city: person.city ?? 0, contacts: person.degree })}
        </p>
        ${
          pinned
            ? html`
                ${iconButton('close', t('close'), () => this.close())}
                <div class="row">${Object.entries(actions).map(button)}</div>
              `
            : ''
        }
      </div>
    `;
  }
}
