// "You hold the letter". The challenge and the chain so far live in the link, so both can be shared.
import { html, nothing } from 'lit';
import type { Contact, ContactList, Journey, Person, Run } from '../../../wasm/sscn.js';
import { type Changes, variant } from '../../engine/core.js';
import { boxAround, placesOf } from '../../map/geometry.js';
import { lineKey } from '../../map/legend.js';
import type { Pointing } from '../../map/map.js';
import type { Marks, Pin } from '../../map/overlay.js';
import { shareable } from '../../ui/address.js';
import { distance, placeOf, plural } from '../../ui/format.js';
import { icon } from '../../ui/icons.js';
import { nameOf } from '../../ui/names.js';
import { Player } from '../../ui/player.js';
import { dataTable } from '../../ui/table.js';
import { Job, runAction, type View } from '../../ui/view.js';
import { spokesOf } from '../stages/inspector.js';
import {
  following,
  hopTimeline,
  LETTER_COLOUR,
  lastHops,
  letterSpeed,
  SHORTEST_COLOUR,
  STREET,
} from '../stages/letter.js';
import { lessonRun } from './lesson-run.js';

const LISTED = 8;
const TAP_REACH = 20;
const GREEDY_COLOUR = '#5cbfff';
const MIXED_COLOUR = '#35d9a4';
const ORDERS: Record<string, (contact: Contact) => number> = {
  'Nearest the target': ({ person }) => person.distance ?? 0,
  'Best connected': ({ person }) => (person.distance === 0 ? -Infinity : -person.degree),
};

interface Position {
  path: Person[];
  contactList: ContactList;
  greedy: Journey;
  mixed: Journey;
}

export class Game {
  private readonly position: Job<Position>;
  private readonly player: Player;
  private order = 'Nearest the target';
  private showsAll = false;
  private considered?: Person;
  /** The link at which the player asked to see the answers. */
  private gaveUpAt?: string;
  private movedByPlayer = false;

  constructor(
    private readonly host: View & { run: Run },
    isActive: () => boolean,
  ) {
    this.player = new Player(host);
    this.position = new Job(
      host,
      () => (isActive() ? [this.run.link, (signal) => this.load(signal)] : undefined),
      (position) => this.arrive(position),
    );
  }

  private get run(): Run {
    const { sender, target, chain } = this.host.run.scenario;
    const { people } = lessonRun(this.host.run).country;
    // A pair that was chosen in a larger country means nothing here.
    const fits = Math.max(sender ?? 0, target ?? 0) < people;
    return lessonRun(this.host.run, fits ? { sender, target, chain: chain.join('-') } : {});
  }

  private async load(signal: AbortSignal): Promise<Position> {
    const { run } = this;
    const { engine } = this.host.session;
    const [path, mixed, greedy] = await Promise.all([
      engine.ask(run, signal, 'chain', Uint32Array.from(run.scenario.chain)),
      engine.ask(run, signal, 'journey'),
      engine.ask(variant(run, { lambda: 1 }), signal, 'journey'),
    ]);
    return {
      path,
      mixed,
      greedy,
      contactList: await engine.ask(run, signal, 'contactList', path.at(-1)?.id ?? 0, mixed.target.id),
    };
  }

  private arrive(position: Position): void {
    const hops = position.path.length - 1;
    [this.considered, this.showsAll] = [undefined, false];
    // A finished chain that comes in a link is replayed.
    if (this.isOver(position) && !this.movedByPlayer) this.player.autoplay(hops, letterSpeed(hops));
    else this.player.seek(hops);
    if (this.movedByPlayer) this.focusPanel();
    this.movedByPlayer = false;
  }

  /** The button that was pressed is gone, and a keyboard needs somewhere to go on from. */
  private focusPanel(): void {
    this.host.requestUpdate();
    void this.host.updateComplete.then(() =>
      this.host.querySelector<HTMLElement>('.choices button, .ending')?.focus({ preventScroll: true }),
    );
  }

  private isOver({ path, mixed }: Position): boolean {
    return path.at(-1)?.id === mixed.target.id || this.gaveUpAt === this.run.link;
  }

  /** The link's keys for this challenge and a chain. They name the country in full, whatever Explore was set to. */
  private keysFor({ path, mixed }: Position, chain: Person[]): Changes {
    return {
      model: null,
      n: null,
      sender: path[0]?.id ?? null,
      target: mixed.target.id,
      chain: chain.map(({ id }) => id).join('-'),
    };
  }

  private move(chain: (held: Person[]) => Person[]): void {
    const position = this.position.current;
    if (!position) return;
    this.movedByPlayer = true;
    this.gaveUpAt = undefined;
    this.host.session.change(this.keysFor(position, chain(position.path.slice(1))), true);
  }

  private newChallenge(): void {
    const { session } = this.host;
    void runAction(session, async (signal) => {
      const [sender, target] = await session.engine.randomPair(this.run, signal);
      this.movedByPlayer = true;
      session.change({ model: null, n: null, sender, target, chain: null });
    });
  }

  private consider(person: Person | undefined): void {
    if (person === this.considered) return;
    this.considered = person;
    this.host.requestUpdate();
  }

  private readonly onPoint = (pointing?: Pointing) => {
    const position = this.position.current;
    if (!position || this.isOver(position)) return;
    const gap = ({ at }: Person) =>
      pointing ? Math.hypot(at[0] - pointing.at[0], at[1] - pointing.at[1]) / pointing.pixel : Infinity;
    const nearest = position.contactList.contacts
      .map(({ person }) => person)
      .filter((person) => gap(person) < TAP_REACH)
      .sort((a, b) => gap(a) - gap(b))[0];
    if (nearest && pointing?.chosen) this.move((held) => [...held, nearest]);
    else this.consider(nearest);
  };

  private marks(position: Position): Marks {
    const { path, contactList, greedy, mixed } = position;
    const over = this.isOver(position);
    const upTo = Math.min(this.player.position, path.length - 1);
    const yours = {
      points: placesOf(path),
      colour: LETTER_COLOUR,
      upTo,
      carriesLetter: !over || upTo < path.length - 1,
    };
    const target: Pin = { at: mixed.target.at, shape: 'target', label: 'Target', colour: '#ffd84d' };
    if (over) {
      const others = [
        [mixed.shortest, SHORTEST_COLOUR],
        [greedy.path, GREEDY_COLOUR],
        [mixed.path, MIXED_COLOUR],
      ] as const;
      return {
        trails: [
          ...(yours.carriesLetter
            ? []
            : others.map(([people, colour]) => ({ points: placesOf(people), colour, dashed: true }))),
          yours,
        ],
        pins: [target],
      };
    }
    const considered: Pin[] = this.considered
      ? [{ at: this.considered.at, shape: 'ring', label: `Knows ${this.considered.degree}` }]
      : [];
    return {
      trails: [yours],
      spokes: spokesOf(contactList),
      pins: [
        ...contactList.contacts.map(({ person }): Pin => ({ at: person.at, shape: 'dot' })),
        ...considered,
        target,
      ],
    };
  }

  stage() {
    const position = this.position.value;
    const { player } = this;
    const over = position && this.isOver(position);
    const hops = (position?.path.length ?? 1) - 1;
    const holder = position?.contactList.person;
    const playing = position && holder && boxAround([holder.at, position.mixed.target.at], STREET / 3, 0.45);
    const box = !over
      ? playing
      : player.position < hops
        ? following(position.path, position.mixed.target, player.position)
        : undefined;
    const keys = over
      ? [
          lineKey('The player', LETTER_COLOUR),
          lineKey('Greedy', GREEDY_COLOUR, [4, 4]),
          lineKey('Mixed', MIXED_COLOUR, [4, 4]),
          lineKey('Shortest', SHORTEST_COLOUR, [4, 4]),
        ]
      : '';
    const summary = html`<b>The chain has ${plural(hops, 'hop')}.</b> Press ▷ to see it again.`;
    const status =
      holder &&
      html`
        <b>${hops ? `Hop ${hops}.` : 'The start.'}</b>
        You are ${nameOf(holder)}, in ${placeOf(holder)}, ${distance(holder.distance)} from the target.
      `;
    return html`
      <div class="stage">
        <sscn-map
          .run=${this.run}
          .palette=${over ? 'cities' : 'dim'}
          .marks=${position && this.marks(position)}
          .cameraTarget=${{ box, reason: `${hops} ${over} ${player.playing}` }}
          .closeUp=${over && !player.playing ? lastHops(position.path, position.mixed.target) : undefined}
          .hidesTies=${true}
          .keys=${keys}
          .onPoint=${this.onPoint}
        ></sscn-map>
        <div class="bar">
          <p class="caption" aria-live="polite">${over ? summary : status}</p>
          ${over ? hopTimeline(player, hops) : ''}
        </div>
      </div>
    `;
  }

  private choices({ path, contactList, mixed }: Position) {
    const sortKey = ORDERS[this.order] ?? (() => 0);
    const contacts = contactList.contacts.toSorted((a, b) => sortKey(a) - sortKey(b)).map(({ person }) => person);
    const set = (change: () => void) => () => {
      change();
      this.host.requestUpdate();
    };
    const choice = (person: Person) => {
      const gain = (contactList.person.distance ?? 0) - (person.distance ?? 0);
      const note = path.some(({ id }) => id === person.id) ? 'has held it' : `in ${placeOf(person)}`;
      return html`
        <li>
          <button
            @click=${() => this.move((held) => [...held, person])}
            @focus=${() => this.consider(person)}
            @pointerenter=${() => this.consider(person)}
          >
            <span>
              <b>${person.id === mixed.target.id ? 'The target!' : nameOf(person)}</b>
              <small>${note}</small>
            </span>
            <span>
              ${gain > 0 ? '↓' : '↑'} ${distance(Math.abs(gain))}
              <small>${gain > 0 ? 'nearer' : 'further'}</small>
            </span>
            <span>knows ${person.degree}</span>
          </button>
        </li>
      `;
    };
    return html`
      <div class="chips" role="group" aria-label="Order of contacts">
        ${Object.keys(ORDERS).map(
          (name) =>
            html`<button aria-pressed=${name === this.order} @click=${set(() => (this.order = name))}>${name}</button>`,
        )}
      </div>
      <ul class="choices" aria-label="Pass the letter to">
        ${contacts.slice(0, this.showsAll ? undefined : LISTED).map(choice)}
      </ul>
      <div class="row">
        ${
          contacts.length > LISTED && !this.showsAll
            ? html`<button @click=${set(() => (this.showsAll = true))}>All ${contacts.length} contacts</button>`
            : ''
        }
        <button ?disabled=${path.length < 2} @click=${() => this.move((held) => held.slice(0, -1))}>Undo</button>
        <button
          @click=${() => {
            this.gaveUpAt = this.run.link;
            this.focusPanel();
          }}
        >
          Give up
        </button>
      </div>
    `;
  }

  private comparison({ path, greedy, mixed }: Position) {
    const arrived = path.at(-1)?.id === mixed.target.id;
    const result = ({ outcome, path }: Journey) => [
      outcome === 'delivered' ? 'Arrived' : outcome === 'loop' ? 'Went in a loop' : 'Got stuck',
      String(path.length - 1),
    ];
    const beaten = [greedy, mixed].filter(
      (rule) => rule.outcome !== 'delivered' || rule.path.length > path.length,
    ).length;
    const tied = Math.min(greedy.path.length, mixed.path.length) === path.length;
    const praise =
      path.length === mixed.shortest.length
        ? 'Nobody could have done better.'
        : [
            tied ? 'That ties with the better of the two rules.' : 'Both rules were quicker.',
            'That beats one of the two rules.',
            'That beats both rules.',
          ][beaten];
    const ending = arrived
      ? `Delivered in ${plural(path.length - 1, 'hop')}! ${praise}`
      : 'Many of Milgram’s letters ended this way too.';
    const rows = [
      ['The player', arrived ? 'Arrived' : 'Gave up', String(path.length - 1)],
      ['Greedy: distance alone', ...result(greedy)],
      ['Mixed: distance and degree', ...result(mixed)],
      ['Shortest path, seeing everything', 'Arrived', String(mixed.shortest.length - 1)],
    ];
    return html`
      <p class="sentence ending" tabindex="-1">${ending}</p>
      ${dataTable('Your chain beside the others', ['Who', 'Outcome', 'Hops'], rows)}
    `;
  }

  panel() {
    const position = this.position.value;
    if (!position) return nothing;
    const over = this.isOver(position);
    const linkWith = (chain: Person[]) => shareable(variant(this.host.run, this.keysFor(position, chain)).link);
    return html`
      ${over ? this.comparison(position) : this.choices(position)}
      <div class="row">
        ${
          over && position.path.length > 1
            ? html`
                <button @click=${() => this.move(() => [])}>Try again</button>
                <sscn-copy label="Copy my chain" .text=${linkWith(position.path.slice(1))}></sscn-copy>
              `
            : ''
        }
        <sscn-copy label="Copy this challenge" .text=${linkWith([])}></sscn-copy>
        <button @click=${() => this.newChallenge()}>${icon('dice')}New challenge</button>
      </div>
    `;
  }
}
