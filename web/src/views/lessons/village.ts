// <sscn-village>: twenty people whom the reader ties and moves, and a letter that the core sends among them.

import { nothing } from 'lit';
import { type Village, type VillageLetters, villageLetters } from '../../../wasm/sscn.js';
import { t } from '../../language/words.js';
import { HEIGHT, RIVER, SENDER, TARGET, VILLAGE, WIDTH } from '../../lessons/village.js';
import { count } from '../../ui/format.js';
import { html, svg } from '../../ui/html.js';
import { iconButton } from '../../ui/icons.js';
import { firstNameOf } from '../../ui/names.js';
import { Player } from '../../ui/player.js';
import { rich } from '../../ui/rich.js';
import { define, View } from '../../ui/view.js';
import { evidenceBars } from './evidence.js';

type Point = [number, number];

const speed = () => 2.2;
/** A pointer that has gone further than this, in CSS pixels, drags and does not tap. */
const DRAG_FROM = 6;
const MARGIN = 4;
const KEY_STEPS: Record<string, Point> = {
  ArrowLeft: [-5, 0],
  ArrowRight: [5, 0],
  ArrowUp: [0, -5],
  ArrowDown: [0, 5],
};

const lettersIn = (village: Village) => villageLetters(`lambda=1&sender=${SENDER}&target=${TARGET}`, village);
const homesIn = ({ homes, moves }: Village) =>
  homes.map((home, id) => moves.find(([mover]) => mover === id)?.[1] ?? home);
const joins = (tie: Point, a: number, b: number) => tie.includes(a) && tie.includes(b);
const percentOf = ([x, y]: Point) => ({ left: `${(100 * x) / WIDTH}%`, top: `${(100 * y) / HEIGHT}%` });

class VillageView extends View {
  static override properties = { allows: { attribute: false }, counts: { type: Boolean }, chosen: { state: true } };
  declare allows: ('ties' | 'moves')[];
  /** Whether to show how many of everyone's letters arrive. */
  declare counts: boolean;
  /** The first of two people to tie. */
  declare chosen?: number;
  private village = VILLAGE;
  private readonly atFirst = lettersIn(VILLAGE);
  private letters: VillageLetters = this.atFirst;
  private readonly player = new Player(this);
  private drag?: { from: Point; hasMoved: boolean };

  protected override firstUpdated(): void {
    this.player.autoplay(this.hops, speed, { waitSeconds: 1.5 });
  }

  private get hops(): number {
    return this.letters.letter.path.length - 1;
  }

  private arrange(village: Village, sends = true): void {
    [this.village, this.letters, this.chosen] = [village, lettersIn(village), undefined];
    if (sends) this.player.autoplay(this.hops, speed);
    else this.player.seek(this.hops);
  }

  private tap(id: number): void {
    const { chosen, village } = this;
    if (this.drag?.hasMoved || !this.allows.includes('ties')) this.drag = undefined;
    else if (chosen === undefined || chosen === id) this.chosen = chosen === id ? undefined : id;
    else {
      const others = village.ties.filter((tie) => !joins(tie, chosen, id));
      this.arrange({ ...village, ties: others.length < village.ties.length ? others : [...others, [chosen, id]] });
    }
  }

  private move(id: number, [x, y]: Point): void {
    const within = (value: number, size: number) => Math.min(size - MARGIN, Math.max(MARGIN, value));
    const others = this.village.moves.filter(([mover]) => mover !== id);
    this.arrange({ ...this.village, moves: [...others, [id, [within(x, WIDTH), within(y, HEIGHT)]]] }, false);
  }

  private person(home: Point, id: number) {
    const canMove = this.allows.includes('moves');
    const press = (event: PointerEvent) => {
      this.drag = canMove ? { from: [event.clientX, event.clientY], hasMoved: false } : undefined;
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
    };
    const pull = ({ clientX, clientY, buttons }: PointerEvent) => {
      const [{ drag }, board] = [this, this.querySelector('.board')?.getBoundingClientRect()];
      if (!drag || !board || !buttons) return;
      drag.hasMoved ||= Math.hypot(clientX - drag.from[0], clientY - drag.from[1]) > DRAG_FROM;
      if (drag.hasMoved)
        this.move(id, [((clientX - board.x) * WIDTH) / board.width, ((clientY - board.y) * HEIGHT) / board.height]);
    };
    const drop = () => this.drag?.hasMoved && this.player.autoplay(this.hops, speed);
    const onKey = (event: KeyboardEvent) => {
      const step = KEY_STEPS[event.key];
      this.drag = undefined;
      if (!step || !canMove) return;
      event.preventDefault();
      this.move(id, [home[0] + step[0], home[1] + step[1]]);
    };
    const role = id === SENDER ? 'sender' : id === TARGET ? 'target' : '';
    const who = role ? t(`village-${role}`, { name: firstNameOf(id) }) : firstNameOf(id);
    const hasMoved = this.village.moves.some(([mover]) => mover === id);
    const friends = [...this.village.ties, ...this.letters.new_ties].filter((tie) => tie.includes(id)).flat();
    const known = [...new Set(friends)].filter((other) => other !== id).map(firstNameOf);
    const label = t(known.length ? 'village-knows' : 'village-alone', { who, friends: known });
    return html`
      <button
        class="villager ${role} ${hasMoved ? 'moved' : ''} ${canMove ? 'movable' : ''}"
        aria-label=${canMove ? `${label} ${t('village-keys')}` : label}
        aria-pressed=${this.allows.includes('ties') ? id === this.chosen : nothing}
        @click=${() => this.tap(id)}
        @pointerdown=${press}
        @pointermove=${pull}
        @pointerup=${drop}
        @keydown=${onKey}
      >
        <span>${firstNameOf(id)}</span>
      </button>
    `;
  }

  /** The letter's way so far, ending at the envelope. */
  private get trail(): Point[] {
    const homes = homesIn(this.village);
    const path = this.letters.letter.path.map((id): Point => homes[id] ?? [0, 0]);
    const [hop, share] = [Math.floor(this.player.position), this.player.position % 1];
    const [[x1, y1] = [0, 0], [x2, y2] = [x1, y1]] = path.slice(hop, hop + 2);
    return [...path.slice(0, hop + 1), [x1 + share * (x2 - x1), y1 + share * (y2 - y1)]];
  }

  /** A strict Content-Security-Policy forbids style attributes in markup, but not this. */
  protected override updated(): void {
    const places = [...homesIn(this.village), ...this.trail.slice(-1)];
    for (const [index, part] of this.querySelectorAll<HTMLElement>('.villager, .envelope').entries())
      Object.assign(part.style, percentOf(places[index] ?? [0, 0]));
  }

  private caption() {
    const { path, outcome } = this.letters.letter;
    const [name, target] = [firstNameOf(path[Math.floor(this.player.position)] ?? 0), firstNameOf(TARGET)];
    if (this.chosen !== undefined) return rich('village-chosen', { name: firstNameOf(this.chosen) });
    if (this.player.playing) return rich('village-holder', { name });
    if (outcome !== 'delivered') return rich('village-stuck', { name, target });
    const way = path.map(firstNameOf).join(' → ');
    return html`<b class="arrived">✓ ${t('letter-delivered', { hops: this.hops })}</b> <bdi>${way}</bdi>`;
  }

  private evidence() {
    const { village, letters, atFirst } = this;
    const added = village.ties.filter((tie) => !VILLAGE.ties.some((own) => joins(own, ...tie))).length;
    const changes = 2 * added + VILLAGE.ties.length - village.ties.length + village.moves.length;
    const rows: [string, number][] = [
      [t('village-at-first'), atFirst.delivered],
      [t('village-after', { changes }), letters.delivered],
    ];
    const bars = evidenceBars([
      { title: t('village-arrive', { letters: letters.sent }), format: count, full: letters.sent, rows },
    ]);
    return html`<div class="evidence">${bars}</div>`;
  }

  override render() {
    const { village, letters, player } = this;
    const homes = homesIn(village);
    const line = (style: string) => (tie: Point) =>
      svg`<path class=${style} d="M${tie.map((id) => homes[id]).join('L')}" />`;
    const isNew = (tie: Point) => !VILLAGE.ties.some((own) => joins(own, ...tie));
    const ending = player.playing ? '' : letters.letter.outcome;
    return html`
      ${this.counts ? this.evidence() : ''}
      <div class="map-view">
        <div class="village">
          <div class="board" role="group" aria-label=${t('village')}>
            <svg viewBox="0 0 ${WIDTH} ${HEIGHT}" aria-hidden="true">
              <path class="river" d=${RIVER} />
              ${village.ties.map((tie) => line(isNew(tie) ? 'tie new' : 'tie')(tie))}
              ${letters.new_ties.map(line('tie new'))}
              <path class="trail" d="M${this.trail.join('L')}" />
            </svg>
            ${homes.map((home, id) => this.person(home, id))}
            <svg class="envelope ${ending}" viewBox="0 0 22 16" aria-hidden="true">
              <rect width="22" height="16" rx="3" />
              <path d="M2 2l9 8 9-8" />
            </svg>
          </div>
        </div>
        <div class="bar">
          <p class="caption" aria-live=${player.playing ? 'off' : 'polite'}>${this.caption()}</p>
          ${iconButton('play', t('village-again'), () => player.play(this.hops, speed))}
          <button ?disabled=${village === VILLAGE} @click=${() => this.arrange(VILLAGE)}>${t('village-reset')}</button>
        </div>
      </div>
    `;
  }
}

define('sscn-village', VillageView);
