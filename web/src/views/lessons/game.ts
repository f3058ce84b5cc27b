// "You hold the letter". The challenge and the chain so far live in the link, so both can be shared.
import { html, nothing } from 'lit';
import type { Run } from '../../../wasm/sscn.js';
import { type Changes, variant } from '../../engine/core.js';
import { boxAround, placesOf } from '../../map/geometry.js';
import { lineKey } from '../../map/legend.js';
import type { Marks, Pin } from '../../map/overlay.js';
import type { Pointing } from '../../map/surface.js';
import { shareable } from '../../ui/address.js';
import { withResets } from '../../ui/control.js';
import { distance, plural } from '../../ui/format.js';
import { icon } from '../../ui/icons.js';
import { Player } from '../../ui/player.js';
import { Job, runAction, type View } from '../../ui/view.js';
import { hopTimeline, LETTER_COLOUR, letterSpeed } from '../stages/letter.js';
import { comparison } from './game-ending.js';
import { type GameWorld, PAPERS_COUNTRY, type Position, type Someone } from './game-worlds.js';
import { lessonRun } from './lesson-run.js';

const LISTED = 8;
const TAP_REACH = 20;
const ORDERS: Record<string, (contact: Someone) => number> = {
  'Nearest the target': ({ distance }) => distance,
  'Best connected': ({ distance, degree = 0 }) => (distance === 0 ? -Infinity : -degree),
};

export class Game {
  private readonly position: Job<Position>;
  private readonly player: Player;
  private order = 'Nearest the target';
  private showsAll = false;
  private considered?: Someone;
  /** The link at which the player asked to see the answers. */
  private gaveUpAt?: string;
  private movedByPlayer = false;

  constructor(
    private readonly host: View & { run: Run },
    /** Gives nothing while the step is not a game. */
    private readonly worldOf: () => GameWorld | undefined,
  ) {
    this.player = new Player(host);
    this.position = new Job(
      host,
      () => worldOf() && [this.run.link, (signal) => this.world.load(host.session.engine, this.run, signal)],
      (position) => this.arrive(position),
    );
  }

  private get world(): GameWorld {
    return this.worldOf() ?? PAPERS_COUNTRY;
  }

  private get run(): Run {
    const [{ sender, target, chain, model: linked }, { model }] = [this.host.run.scenario, this.world];
    const { people } = lessonRun(this.host.run).country;
    // A pair that was chosen in another world, or in a larger country, means nothing here.
    const fits = model || linked === 'america' ? model === linked : Math.max(sender ?? 0, target ?? 0) < people;
    return lessonRun(this.host.run, { model, ...(fits && { sender, target, chain: chain.join('-') }) });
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

  private isOver({ path, target }: Position): boolean {
    return path.at(-1)?.id === target.id || this.gaveUpAt === this.run.link;
  }

  /** They name the country in full, whatever Explore was set to. */
  private get keysOfCountry(): Changes {
    const [{ model }, linked] = [this.world, this.host.run.scenario.model];
    return { ...((model || linked === 'america') && withResets('model', model, linked)), model, n: null };
  }

  /** The link's keys for this challenge and a chain. */
  private keysFor({ path, target }: Position, chain: Someone[]): Changes {
    const pair = { sender: path[0]?.id ?? null, target: target.id };
    return { ...this.keysOfCountry, ...pair, chain: chain.map(({ id }) => id).join('-') };
  }

  private move(chain: (held: Someone[]) => Someone[]): void {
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
      session.change({ ...this.keysOfCountry, sender, target, chain: null });
    });
  }

  private consider(person: Someone | undefined): void {
    if (person === this.considered) return;
    this.considered = person;
    this.host.requestUpdate();
  }

  private readonly onPoint = (pointing?: Pointing) => {
    const position = this.position.current;
    if (!position || this.isOver(position)) return;
    const gap = ({ at }: Someone) =>
      pointing ? Math.hypot(at[0] - pointing.at[0], at[1] - pointing.at[1]) / pointing.pixel : Infinity;
    const nearest = position.contacts.filter((person) => gap(person) < TAP_REACH).sort((a, b) => gap(a) - gap(b))[0];
    if (nearest && pointing?.chosen) this.move((held) => [...held, nearest]);
    else this.consider(nearest);
  };

  private marks(position: Position): Marks {
    const [{ path, contacts, ties, rivals }, { arcs }] = [position, this.world];
    const over = this.isOver(position);
    const upTo = Math.min(this.player.position, path.length - 1);
    const carriesLetter = !over || upTo < path.length - 1;
    const yours = { points: placesOf(path), colour: LETTER_COLOUR, upTo, carriesLetter, arcs };
    const target: Pin = { at: position.target.at, shape: 'target', label: 'Target', colour: '#ffd84d' };
    if (over) {
      const others = rivals.map(({ path, colour }) => ({ points: placesOf(path), colour, dashed: true, arcs }));
      return { trails: [...(carriesLetter ? [] : others), yours], pins: [target] };
    }
    const considered = (this.considered ? [this.considered] : []).map(({ at, degree, name }): Pin => ({
      at,
      shape: 'ring',
      label: degree ? `Knows ${degree}` : name,
    }));
    return {
      trails: [...(ties.trails ?? []), yours],
      spokes: ties.spokes,
      pins: [...contacts.map(({ at }): Pin => ({ at, shape: 'dot' })), ...considered, target],
    };
  }

  stage() {
    const position = this.position.value;
    const { player, world, run, onPoint } = this;
    const over = Boolean(position && this.isOver(position));
    const hops = (position?.path.length ?? 1) - 1;
    const holder = position?.path.at(-1);
    const inView = position?.path.slice(Math.floor(over ? player.position : hops)).slice(0, 2) ?? [];
    const follows = position && (!over || player.position < hops);
    const box = follows ? boxAround(placesOf([...inView, position.target]), world.street, 0.45) : undefined;
    const rivals = position?.rivals.map(({ name, colour }) => lineKey(name, colour, [4, 4]));
    const map = world.map({
      run,
      position,
      isOver: over,
      marks: position && this.marks(position),
      cameraTarget: { box, reason: `${hops} ${over} ${player.playing}` },
      closeUp: over && !player.playing ? position?.closeUp : undefined,
      keys: over ? [lineKey('The player', LETTER_COLOUR), rivals] : '',
      onPoint,
    });
    const summary = html`<b>The chain has ${plural(hops, 'hop')}.</b> Press ▷ to see it again.`;
    const status =
      holder &&
      html`
        <b>${hops ? `Hop ${hops}.` : 'The start.'}</b>
        You are ${holder.name}, in ${holder.place}, ${distance(holder.distance)} from the target.
      `;
    return html`
      <div class="stage">
        ${map}
        <div class="bar">
          <p class="caption" aria-live="polite">${over ? summary : status}</p>
          ${over ? hopTimeline(player, hops) : ''}
        </div>
      </div>
    `;
  }

  private choices({ path, contacts: unsorted, target }: Position) {
    const sortKey = ORDERS[this.order] ?? (() => 0);
    const contacts = unsorted.toSorted((a, b) => sortKey(a) - sortKey(b));
    const set = (change: () => void) => () => {
      change();
      this.host.requestUpdate();
    };
    const choice = (person: Someone) => {
      const gain = (path.at(-1)?.distance ?? 0) - person.distance;
      const note = path.some(({ id }) => id === person.id) ? 'has held it' : `in ${person.place}`;
      return html`
        <li>
          <button
            @click=${() => this.move((held) => [...held, person])}
            @focus=${() => this.consider(person)}
            @pointerenter=${() => this.consider(person)}
          >
            <span>
              <b>${person.id === target.id ? 'The target!' : person.name}</b>
              <small>${note}</small>
            </span>
            <span>
              ${gain > 0 ? '↓' : '↑'} ${distance(Math.abs(gain))}
              <small>${gain > 0 ? 'nearer' : 'further'}</small>
            </span>
            <span>${person.degree ? `knows ${person.degree}` : `${distance(person.distance)} left`}</span>
          </button>
        </li>
      `;
    };
    const orders = html`
      <div class="chips" role="group" aria-label="Order of contacts">
        ${Object.keys(ORDERS).map(
          (name) =>
            html`<button aria-pressed=${name === this.order} @click=${set(() => (this.order = name))}>${name}</button>`,
        )}
      </div>
    `;
    return html`
      ${target.degree ? orders : ''}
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

  panel() {
    const position = this.position.value;
    if (!position) return nothing;
    const over = this.isOver(position);
    const linkWith = (chain: Someone[]) => shareable(variant(this.host.run, this.keysFor(position, chain)).link);
    return html`
      ${over ? comparison(position) : this.choices(position)}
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
