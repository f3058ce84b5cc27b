// <sscn-letter>: the map with one letter crossing it, beside the shortest path.

import type { Journey, Layer, Person, Run } from '../../wasm/sscn.js';
import { coded } from '../base/message.js';
import type { Changes } from '../engine/core.js';
import { t } from '../language/words.js';
import { type Box, boxAround, placesOf } from '../map/geometry.js';
import { lineKey } from '../map/legend.js';
import type { Marks } from '../map/overlay.js';
import type { CloseUp } from '../map/surface.js';
import { html } from '../ui/html.js';
import { icon } from '../ui/icons.js';
import { Player } from '../ui/player.js';
import { rich } from '../ui/rich.js';
import { askThen, define, Job, View } from '../ui/view.js';
import '../map/map.js';
import { Bridges } from './bridges.js';
import { deadEnds, ROUTES_DRAWN } from './funnels.js';
import { Inspector, spokesOf } from './inspector.js';
import { ending, holderSentence, scoreTable } from './letter-words.js';
import { type Timeline, timeline } from './timeline.js';
import { welcome } from './welcome.js';

export const LETTER_COLOUR = '#ffffff';
export const SHORTEST_COLOUR = '#ff8fc7';
const FAILED_COLOUR = '#ff6b6b';
/** The camera never shows less than this, in map units: about a hub and its circle. */
export const STREET = 4;
/** The whole country stays in view this long before the first letter sets off. */
const FIRST_LOOK_SECONDS = 2.5;
const FOLLOWED_FROM = 500;
const REACH: Layer = { name: 'reach', at: null };

/** The first hops are long and worth watching; a long chain speeds up so that it ends within seconds. */
export const letterSpeed = (hops: number) => (position: number) => (position < 3 ? 1.3 : Math.max(2.2, hops / 7));

export function hopTimeline(player: Player, hops: number, onStep?: Timeline['onStep']) {
  const reading = t('hop-of', { hop: Math.floor(player.position), hops });
  return timeline(player, { label: t('hop'), reading, end: hops, speed: letterSpeed(hops), onStep });
}

/** Frames the hop under way and the target. */
export function following(path: Person[], target: Person, position: number): Box {
  const hop = Math.floor(position);
  return boxAround(placesOf([...path.slice(hop, hop + 2), target]), STREET, 0.45);
}

/** The end of a journey, when several of its hops are too close to the target to tell apart from afar. */
export function lastHops(path: Pick<Person, 'at' | 'distance'>[], target: Pick<Person, 'at'>): CloseUp | undefined {
  const near = (path[0]?.distance ?? 0) / 8;
  const last = path.slice(path.findLastIndex(({ distance }) => (distance ?? 0) > near) + 1);
  if (last.length < 4) return undefined;
  return {
    box: boxAround(placesOf([...last, target]), STREET / 4, 0.16),
    label: coded('letter-last-hops', { hops: last.length - 1 }),
  };
}

class LetterView extends View {
  static override properties = {
    run: { attribute: false },
    reach: { attribute: false },
    showsBridges: { type: Boolean },
    hidesShortest: { type: Boolean },
    onChange: { attribute: false },
  };
  declare run: Run;
  /** How to colour people by their letters to the target, if that is to be shown in place of one letter. */
  declare reach?: 'reach' | 'districts';
  declare showsBridges: boolean;
  declare hidesShortest: boolean;
  /** Takes a new sender or target, where they are not to go into the link. */
  declare onChange?: (changes: Changes) => void;
  private readonly player = new Player(this);
  private readonly inspector = new Inspector(this);
  private readonly bridges = new Bridges(this);
  private pair = '';
  /** Whether the reader is going hop by hop. */
  private stepping = false;
  /** Counts the reader's requests to see the letter, each of which takes the camera back from them. */
  private replays = 0;
  /** A newcomer's first letter is watched from afar. */
  private staysOut = false;

  private readonly journey = new Job(
    this,
    () => [this.run.resultKey, (signal) => this.session.engine.ask(this.run, signal, 'journey')],
    (journey) => this.begin(journey),
  );

  private readonly routes = new Job(this, () =>
    this.reach === 'districts'
      ? [this.run.resultKey, (signal) => this.session.engine.ask(this.run, signal, 'routes', ROUTES_DRAWN)]
      : undefined,
  );

  private readonly choices = new Job(this, () => {
    const journey = this.journey.current;
    const holder = journey?.path[Math.floor(this.player.position)];
    if (!this.stepping || !journey || !holder || holder.id === journey.target.id) return undefined;
    return [
      `${this.run.resultKey} ${holder.id}`,
      (signal) => this.session.engine.ask(this.run, signal, 'contactList', holder.id, journey.target.id),
    ];
  });

  private get showsReach(): boolean {
    return Boolean(this.reach);
  }

  /** A new pair sets off at once. A new setting shows its end, so that a slider's effect is seen as it moves. */
  private begin({ path, target }: Journey): void {
    const { seed, sender, target: chosen } = this.run.scenario;
    const pair = `${seed} ${sender} ${chosen}`;
    const hops = path.length - 1;
    this.stepping = false;
    if (pair !== this.pair && !this.showsReach && path[0]?.id !== target.id) {
      this.replays++;
      this.player.autoplay(hops, letterSpeed(hops), { waitSeconds: this.pair ? 0 : FIRST_LOOK_SECONDS });
      this.staysOut = this.session.welcomes;
    } else this.player.seek(hops);
    this.pair = pair;
  }

  private change(changes: Changes): void {
    if (this.onChange) this.onChange(changes);
    else this.session.change(changes);
  }

  /** Names both ends in the link, so that the other stays as it is. */
  private choose(end: 'sender' | 'target', person: Person): void {
    const journey = this.journey.value;
    this.change({ sender: journey?.path[0]?.id ?? null, target: journey?.target.id ?? null, [end]: person.id });
  }

  private randomPair(): void {
    const draw = (signal: AbortSignal) => this.session.engine.randomPair(this.run, signal);
    askThen(this.session, draw, ([sender, target]) => this.change({ sender, target }));
  }

  private marks(journey: Journey | undefined): Marks {
    const [sender, last] = [journey?.path[0], journey?.path.at(-1)];
    if (!journey || !sender || !last) return {};
    const { path, target, shortest, outcome } = journey;
    const targetPin = { at: target.at, shape: 'target', label: t('target') } as const;
    const routes = this.routes.current ?? [];
    if (this.showsReach) return { pins: [targetPin, ...deadEnds(routes, FAILED_COLOUR)], routes };
    const { position } = this.player;
    const ended = position >= path.length - 1;
    return {
      trails: [
        {
          points: placesOf(path),
          colour: LETTER_COLOUR,
          upTo: Math.min(position, path.length - 1),
          carriesLetter: !ended,
        },
        ...(ended && !this.hidesShortest
          ? [{ points: placesOf(shortest), colour: SHORTEST_COLOUR, dashed: true }]
          : []),
      ],
      pins: [
        targetPin,
        { at: sender.at, shape: 'ring', label: t('sender') },
        ...(ended && outcome !== 'delivered' ? [{ at: last.at, shape: 'cross', colour: FAILED_COLOUR } as const] : []),
      ],
      moves: this.bridges.moves,
      spokes: this.choices.current && spokesOf(this.choices.current),
    };
  }

  private caption(journey: Journey) {
    const { position, playing } = this.player;
    const hop = Math.floor(position);
    const holder = journey.path[hop];
    const underWay = holder && hop < journey.path.length - 1;
    const words = this.showsReach
      ? rich('letter-reach')
      : underWay
        ? holderSentence(holder, hop, this.session.unit)
        : ending(journey, this.session.unit, !this.hidesShortest);
    return html` <p class="caption" aria-live=${playing ? 'off' : 'polite'}>${words}</p> `;
  }

  override render() {
    const { run, player, showsReach } = this;
    const journey = this.journey.current;
    const shown = this.journey.value;
    const hops = (shown?.path.length ?? 1) - 1;
    // A small network is seen whole.
    const isLarge = (run.country.people || (this.session.engine.dataset?.people ?? 0)) > FOLLOWED_FROM;
    const follows = journey && !showsReach && isLarge && ((player.playing && !this.staysOut) || this.stepping);
    const box =
      follows && (this.stepping || player.position >= 1)
        ? following(journey.path, journey.target, player.position)
        : undefined;
    const onStep = (stepping: boolean) => {
      [this.stepping, this.staysOut] = [stepping, false];
      this.replays++;
    };
    const keys = showsReach
      ? ''
      : [
          lineKey(t('key-letter'), LETTER_COLOUR),
          this.hidesShortest ? '' : lineKey(t('key-shortest'), SHORTEST_COLOUR, [4, 4]),
          this.bridges.key(),
        ];
    const card = this.inspector.card({
      [t('person-send-from')]: (person) => this.choose('sender', person),
      [t('person-send-to')]: (person) => this.choose('target', person),
    });
    const hasArrived = !showsReach && !player.playing && !this.session.welcomes;
    const scored = run.scenario.strategy === 'mixed' && this.stepping && this.choices.current;
    const random = showsReach ? t('random-target') : t('random-pair');
    const bar = html`
      <div class="bar">
        ${shown ? this.caption(shown) : html`<p class="caption"></p>`}
        ${showsReach ? '' : hopTimeline(player, hops, onStep)}
        <button @click=${this.randomPair}>${icon('dice')}${random}</button>
      </div>
    `;
    return html`
      <sscn-map
        .run=${run}
        .marks=${this.inspector.over(this.marks(journey))}
        .cameraTarget=${{ box, reason: String(this.replays) }}
        .keys=${keys}
        .layer=${showsReach ? REACH : undefined}
        .layerKey=${showsReach ? run.resultKey : undefined}
        .palette=${this.reach ?? 'cities'}
        .closeUp=${journey && hasArrived && isLarge && !follows ? lastHops(journey.path, journey.target) : undefined}
        .hidesTies=${Boolean(follows)}
        .onPoint=${this.inspector.onPoint}
      ></sscn-map>
      ${card} ${scored ? scoreTable(scored, journey?.path[Math.floor(player.position) + 1]) : ''}
      ${this.session.welcomes ? welcome(this.session, run) : bar}
    `;
  }
}

define('sscn-letter', LetterView);
