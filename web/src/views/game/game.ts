// "You hold the letter". The challenge and the chain so far live in the link, so that a reload keeps them.

import { nothing } from 'lit';
import type { Run } from '../../../wasm/sscn.js';
import { type Changes, has, optionsOf, variant, withResets } from '../../engine/core.js';
import { optionName } from '../../language/names.js';
import { t } from '../../language/words.js';
import { boxAround, placesOf } from '../../map/geometry.js';
import type { Pointing } from '../../map/surface.js';
import { shareable } from '../../ui/address.js';
import { distance } from '../../ui/format.js';
import { html } from '../../ui/html.js';
import { rich } from '../../ui/rich.js';
import '../../ui/hand-in.js';
import { hopTimeline, LETTER_COLOUR, letterSpeed } from '../../map-views/letter.js';
import { hopHeading } from '../../map-views/letter-words.js';
import { icon } from '../../ui/icons.js';
import { NO_MOVES } from '../../ui/moves.js';
import { Player } from '../../ui/player.js';
import { askThen, Job, type View } from '../../ui/view.js';
import { choices } from './choices.js';
import { comparison, verdict } from './ending.js';
import { keysAtTheEnd, keysInPlay, marksAtTheEnd, marksInPlay } from './marks.js';
import { type GameWorld, gameRun, PAPERS_COUNTRY, type Position, type Someone } from './worlds.js';

const TAP_REACH = 22;

export class Game {
  private readonly position: Job<Position>;
  private readonly player: Player;
  private considered?: Someone;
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
    return gameRun(this.host.run, this.world);
  }

  private arrive(position: Position): void {
    const hops = position.path.length - 1;
    this.considered = undefined;
    // A finished chain that comes in a link is replayed.
    if (this.isOver(position) && !this.movedByPlayer) this.player.autoplay(hops, letterSpeed(hops));
    else this.player.seek(hops);
    if (this.movedByPlayer) this.focusPanel();
    this.movedByPlayer = false;
  }

  /** The button that was pressed is gone, and a keyboard needs somewhere to go on from. */
  private focusPanel(): void {
    this.host.requestUpdate();
    void this.host.updateComplete.then(() => {
      this.host.querySelector('.panel')?.scrollTo(0, 0);
      this.host.querySelector<HTMLElement>('.choices button, .ending')?.focus({ preventScroll: true });
    });
  }

  private isOver({ path, target }: Position): boolean {
    return path.at(-1)?.id === target.id || this.host.run.scenario.gaveup === 'yes';
  }

  /** They name the country in full, whatever Explore was set to. */
  private get keysOfCountry(): Changes {
    const [{ model }, { run }] = [this.world, this.host];
    const resets = (model || !has(run, 'storedTies')) && withResets(run, 'model', model);
    return { ...resets, model, n: null, level: model ? null : run.level, ...NO_MOVES };
  }

  /** The link's keys for this challenge and a chain. */
  private keysFor({ path, target }: Position, chain: Someone[]): Changes {
    const pair = { sender: path[0]?.id ?? null, target: target.id };
    return { ...this.keysOfCountry, ...pair, chain: chain.map(({ id }) => id).join('-') };
  }

  private move(chain: (held: Someone[]) => Someone[], gaveup: 'yes' | null = null): void {
    const { current } = this.position;
    if (!current) return;
    const before = this.run.link;
    this.host.session.change({ ...this.keysFor(current, chain(current.path.slice(1))), gaveup }, true);
    const { run } = this.host.session;
    this.movedByPlayer = Boolean(run && gameRun(run, this.world).link !== before);
    if (!this.movedByPlayer) this.focusPanel();
  }

  private newChallenge(): void {
    const { session } = this.host;
    const draw = (signal: AbortSignal) => this.world.anotherPair(session.engine, this.run, signal);
    askThen(session, draw, ([sender, target]) => {
      this.movedByPlayer = true;
      session.change({ ...this.keysOfCountry, sender, target });
    });
  }

  private readonly choose = (person: Someone) => this.move((held) => [...held, person]);

  private readonly consider = (person?: Someone) => {
    if (person === this.considered) return;
    this.considered = person;
    this.host.requestUpdate();
  };

  private readonly onPoint = (pointing?: Pointing) => {
    const position = this.position.current;
    if (!position || this.isOver(position)) return;
    const gap = ({ at }: Someone) =>
      pointing ? Math.hypot(at[0] - pointing.at[0], at[1] - pointing.at[1]) / pointing.pixel : Infinity;
    const inReach = [...position.offered, ...position.others].filter((person) => gap(person) < TAP_REACH);
    const [nearest] = inReach.sort((a, b) => gap(a) - gap(b));
    if (nearest && pointing?.chosen) this.choose(nearest);
    else this.consider(nearest);
  };

  private map(position: Position | undefined) {
    const { player, world, run, onPoint } = this;
    if (!position) return world.map({ run, isOver: false, cameraTarget: { reason: '' }, keys: '', onPoint });
    const { path, target, missed, offered } = position;
    const [isOver, hops] = [this.isOver(position), path.length - 1];
    const upTo = isOver ? Math.min(player.position, hops) : hops;
    const own = {
      points: placesOf(path),
      colour: LETTER_COLOUR,
      upTo,
      carriesLetter: !isOver || upTo < hops,
      arcs: world.arcs,
    };
    const inView = own.carriesLetter ? path.slice(Math.floor(upTo)).slice(0, 2) : [...path, ...(missed?.moves ?? [])];
    const near = isOver ? [] : offered.filter((person) => person.distance < 2 * (inView[0]?.distance ?? 0));
    const box = boxAround(placesOf([...inView, ...near, target]), world.street, own.carriesLetter ? 0.25 : 0.12);
    return world.map({
      run,
      position,
      isOver,
      marks: isOver ? marksAtTheEnd(position, own) : marksInPlay(position, own, this.considered),
      cameraTarget: { box, reason: `${target.id} ${hops} ${isOver} ${player.playing}` },
      closeUp: isOver && !player.playing ? position.closeUp : undefined,
      keys: isOver ? keysAtTheEnd(position) : keysInPlay(position),
      onPoint,
    });
  }

  mapView() {
    const position = this.position.value;
    const isOver = Boolean(position && this.isOver(position));
    const hops = (position?.path.length ?? 1) - 1;
    const holder = position?.path.at(-1);
    const summary = rich('game-over', { hops });
    const status =
      holder &&
      html`
        <b>${hopHeading(hops)}</b>
        ${t('game-holder', { name: holder.name, distance: distance(holder.distance) })}
      `;
    return html`
      <div class="map-view">
        ${this.map(position)}
        <div class="bar">
          <p class="caption" aria-live="polite">${isOver ? summary : status}</p>
          ${isOver ? hopTimeline(this.player, hops) : ''}
        </div>
      </div>
    `;
  }

  private levels() {
    const { session, run } = this.host;
    const level = (word: string) => html`
      <button
        aria-pressed=${word === run.level}
        @click=${() => session.change({ ...this.keysOfCountry, level: word, sender: null, target: null })}
      >
        ${optionName('level', word)}
      </button>
    `;
    const words = optionsOf('level').flatMap(({ word }) => (word === 'auto' ? [] : word));
    return html`<div class="tabs" role="group" aria-label=${t('game-level')}>${words.map(level)}</div>`;
  }

  private inPlay(position: Position) {
    return html`
      ${choices(position, this.choose, this.consider)}
      <div class="row">
        <button ?disabled=${position.path.length < 2} @click=${() => this.move((held) => held.slice(0, -1))}>
          ${t('game-undo')}
        </button>
        <button @click=${() => this.move((held) => held, 'yes')}>${t('game-give-up')}</button>
      </div>
    `;
  }

  private atTheEnd(position: Position) {
    const { run } = this.host;
    const result = variant(run, { ...this.keysFor(position, position.path.slice(1)), gaveup: run.scenario.gaveup });
    return html`
      ${verdict(position)}
      <div class="row">
        <button class="primary" @click=${() => this.move(() => [])}>${t('try-again')}</button>
        <sscn-hand-in label=${t('copy-chain')} .run=${result}></sscn-hand-in>
      </div>
      ${comparison(position, run.scenario.nickname)}
    `;
  }

  panel() {
    const position = this.position.value;
    if (!position) return nothing;
    const challenge = shareable(variant(this.host.run, this.keysFor(position, [])).link);
    return html`
      ${this.isOver(position) ? this.atTheEnd(position) : this.inPlay(position)}
      <div class="challenge stack tight">
        ${this.world.model ? '' : this.levels()}
        <div class="row">
          <button @click=${() => this.newChallenge()}>${icon('dice')}${t('game-new')}</button>
          <sscn-copy label=${t('game-copy')} .text=${challenge}></sscn-copy>
        </div>
      </div>
    `;
  }
}
