// Follows the pointer over the map of America: to a holder, whose acquaintances it shows, or else to a town.

import { nothing } from 'lit';
import type { Run, TownInfo } from '../../wasm/sscn.js';
import { t } from '../language/words.js';
import type { Trail } from '../map/overlay.js';
import type { Pointing } from '../map/surface.js';
import { html } from '../ui/html.js';
import { iconButton } from '../ui/icons.js';
import { Job, type View } from '../ui/view.js';
import type { Resident } from './geography.js';
import { townAt } from './geography.js';
import { contactsOf } from './letters.js';
import { acquaintanceWords } from './story.js';

export const ACQUAINTANCE_COLOUR = '#5cbfff';
/** In CSS pixels. */
const REACH = 14;

export const raysOf = (person: Resident, contacts: Resident[]): Trail[] =>
  contacts.map(({ at }) => ({ points: [person.at, at], colour: ACQUAINTANCE_COLOUR, arcs: true, opacity: 0.35 }));

interface Scene {
  /** Those who can be pointed at. */
  holders: Resident[];
  target?: Resident;
  /** Whose acquaintances to show while the reader points at nobody. */
  usual?: Resident;
}

export class AtlasInspector {
  private holder?: Resident;
  private town?: TownInfo;
  private isPinned = false;
  private readonly known: Job<{ person: Resident; acquaintances: Resident[] }>;

  constructor(
    private readonly host: View & { run: Run },
    private readonly scene: () => Scene,
  ) {
    this.known = new Job(host, () => {
      const [{ run, session }, { holders, target, usual }] = [host, scene()];
      const person = holders.find(({ id }) => id === this.holder?.id) ?? usual;
      if (!person || !target) return undefined;
      return [
        `${run.country.key} ${person.id}`,
        async (signal) => {
          const contacts = await contactsOf(session.engine, run, person, target, signal);
          return { person, acquaintances: contacts.slice(-run.scenario.acquaintances) };
        },
      ];
    });
  }

  /** A click pins the card, and hovering leaves a pinned card alone. */
  readonly onPoint = (pointing?: Pointing) => {
    if (this.isPinned && !pointing?.chosen) return;
    const gap = ({ at }: Resident) =>
      pointing ? Math.hypot(at[0] - pointing.at[0], at[1] - pointing.at[1]) / pointing.pixel : Infinity;
    const near = this.scene().holders.filter((holder) => gap(holder) < REACH);
    this.holder = near.sort((a, b) => Math.round(gap(a) - gap(b)))[0];
    const index = this.holder?.town ?? pointing?.index;
    if (index !== this.town?.index) this.town = index === undefined ? undefined : townAt(index);
    this.isPinned = Boolean(pointing?.chosen && this.town);
    this.host.requestUpdate();
  };

  get rays(): Trail[] {
    const { person, acquaintances = [] } = this.known.current ?? {};
    return person ? raysOf(person, acquaintances) : [];
  }

  /** The town that is pointed at, unless a holder is. */
  get pointedTown(): TownInfo | undefined {
    return this.holder ? undefined : this.town;
  }

  private close(): void {
    [this.holder, this.town, this.isPinned] = [undefined, undefined, false];
    this.host.querySelector<HTMLElement>('.surface')?.focus({ preventScroll: true });
    this.host.requestUpdate();
  }

  card(choose: (end: 'from' | 'to', town: TownInfo) => void) {
    const [{ town, pointedTown, isPinned }, known] = [this, this.known.current];
    const words = pointedTown
      ? html`<b>${pointedTown.label}</b><br />${t('count-people', { people: pointedTown.people })}`
      : known && acquaintanceWords(known.person, known.acquaintances);
    if (!words) return nothing;
    const button = (end: 'from' | 'to') => {
      const send = () => {
        if (town) choose(end, town);
        this.close();
      };
      return html`<button @click=${send}>${t(end === 'from' ? 'america-send-from' : 'america-send-to')}</button>`;
    };
    const buttons = html`
      ${iconButton('close', t('close'), () => this.close())}
      <div class="row">${button('from')}${button('to')}</div>
    `;
    return html`
      <div class="person ${isPinned ? 'pinned' : ''}">
        <p role=${isPinned ? 'status' : nothing}>${words}</p>
        ${isPinned ? buttons : ''}
      </div>
    `;
  }
}
