// <sscn-race>: every strategy carries the same letter across the map, above their results over many letters.

import { type Direction, type Journey, type Run, raceEntrants } from '../../../wasm/sscn.js';
import type { Message } from '../../base/message.js';
import { variant } from '../../engine/core.js';
import { say, t } from '../../language/words.js';
import { boxAround, placesOf } from '../../map/geometry.js';
import type { Marks, Pin, Trail } from '../../map/overlay.js';
import { SERIES_COLOURS } from '../../map/palettes.js';
import { lastHops, STREET } from '../../map-views/letter.js';
import { timeline } from '../../map-views/timeline.js';
import { hops, percent } from '../../ui/format.js';
import { html } from '../../ui/html.js';
import { icon } from '../../ui/icons.js';
import { Player } from '../../ui/player.js';
import { askThen, define, Job, View } from '../../ui/view.js';

/** In CSS pixels, so that letters on the same hop run side by side. */
const LANE = 2.5;

interface Runner {
  key: string;
  name: Message;
  colour: string;
  journey: Journey;
}

const hopsOf = ({ journey }: Runner) => journey.path.length - 1;
const wanders = (runner: Runner) => hopsOf(runner) > 45 && runner.key !== 'formula';
/** Those that wander go on long after the race is decided. */
const speed = (position: number) => (position < 20 ? 1.2 + position / 6 : position);

class Race extends View {
  static override properties = { run: { attribute: false } };
  declare run: Run;
  private readonly player = new Player(this);
  private watched = '';

  private readonly runners = new Job(
    this,
    () => [this.run.resultKey, (signal) => this.loadRunners(signal)],
    (runners) => this.begin(runners),
  );

  private readonly results = new Job<Record<string, Direction | null>>(this, () => [
    variant(this.run, { sender: null, target: null }).resultKey,
    async (signal, show) => {
      const [{ engine, listener }, { link, resultKey }] = [this.session, this.run];
      const results: Record<string, Direction | null> = {};
      const measure = async ([key, , own]: [string, Message, string]) => {
        const record = ({ result }: { result: Direction | null }) =>
          show({ ...Object.assign(results, { [key]: result }) });
        record(await engine.letters(own, signal, record));
      };
      await Promise.all(raceEntrants(link).map(measure));
      listener.onFigure((await engine.figure('race', resultKey, signal)).result);
      return results;
    },
  ]);

  private async loadRunners(signal: AbortSignal): Promise<Runner[]> {
    const [{ engine }, { run }] = [this.session, this];
    const { path, target } = await engine.ask(run, signal, 'journey');
    const pair = { sender: path[0]?.id ?? null, target: target.id, dropout: 0 };
    const runner = async ([key, name, link]: [string, Message, string], index: number) => ({
      key,
      name,
      colour: SERIES_COLOURS[index] ?? `hsl(${index * 137.5} 80% 70%)`,
      journey: await engine.ask(variant(link, pair), signal, 'journey'),
    });
    return Promise.all(raceEntrants(run.link).map(runner));
  }

  /** A new pair or formula sets off at once. A new setting shows its end, so that a slider's effect is seen. */
  private begin(runners: Runner[]): void {
    const { seed, sender, target, score, strategy } = this.run.scenario;
    const [watched, end] = [[seed, sender, target, score, strategy].join(), Math.max(...runners.map(hopsOf))];
    if (watched === this.watched) this.player.seek(end);
    else this.player.autoplay(end, speed, { waitSeconds: 0.6 });
    this.watched = watched;
  }

  private randomPair(): void {
    const draw = (signal: AbortSignal) => this.session.engine.randomPair(this.run, signal);
    askThen(this.session, draw, ([sender, target]) => this.session.change({ sender, target }));
  }

  private marks(runners: Runner[]): Marks {
    const [{ position }, journey] = [this.player, runners[0]?.journey];
    if (!journey?.path[0]) return {};
    const trail = (runner: Runner, lane: number): Trail => ({
      points: placesOf(runner.journey.path),
      colour: runner.colour,
      upTo: Math.min(position, hopsOf(runner)),
      carriesLetter: position < hopsOf(runner),
      opacity: wanders(runner) ? 0.3 : undefined,
      shift: LANE * (lane - (runners.length - 1) / 2),
    });
    const failed = runners.filter((runner) => position >= hopsOf(runner) && runner.journey.outcome !== 'delivered');
    return {
      trails: runners.map(trail).sort((a, b) => (a.opacity ?? 1) - (b.opacity ?? 1)),
      pins: [
        { at: journey.target.at, shape: 'target', label: t('target') },
        { at: journey.path[0].at, shape: 'ring', label: t('sender') },
        ...failed.map(({ journey: { path, target }, colour }): Pin => ({
          at: (path.at(-1) ?? target).at,
          shape: 'cross',
          colour,
        })),
      ],
      cityNotes: false,
    };
  }

  private standings(runners: Runner[]) {
    const [{ position }, results] = [this.player, this.results.value ?? {}];
    const letters = Math.min(...runners.map(({ key }) => results[key]?.letters ?? 0));
    const row = (runner: Runner) => {
      const { key, name, colour, journey } = runner;
      const [result, isDone] = [results[key], position >= hopsOf(runner)];
      const status = isDone
        ? t(`race-${journey.outcome}`, { hops: hopsOf(runner) })
        : t('race-under-way', { hop: Math.floor(position) });
      return html`
        <tr class=${key === 'formula' ? 'own' : ''}>
          <th scope="row">
            <svg viewBox="0 0 10 10" aria-hidden="true"><circle cx="5" cy="5" r="5" fill=${colour} /></svg>
            ${say(name)}
          </th>
          <td class=${isDone && journey.outcome === 'delivered' ? 'arrived' : ''}>${status}</td>
          <td>
            <svg class="share" aria-hidden="true">
              <rect width="${100 * (result?.success.value ?? 0)}%" height="100%" rx="2" fill=${colour} />
            </svg>
            <b>${percent(result?.success.value)}</b>
          </td>
          <td>${hops(result?.hops?.value)}</td>
        </tr>
      `;
    };
    return html`
      <table
        class="standings ${this.results.current ? '' : 'stale'}"
        aria-label=${t('race')}
        aria-busy=${this.results.running}
      >
        <thead>
          <tr>
            <th scope="col">${t('race.strategy')}</th>
            <th scope="col">${this.run.scenario.dropout ? t('race.letter-without-dropout') : t('race.letter')}</th>
            <th scope="col">
              ${letters > 0 && runners.length ? t('race.arrive-of', { letters }) : t('numbers.arrive')}
            </th>
            <th scope="col">${t('hops')}</th>
          </tr>
        </thead>
        <tbody>
          ${runners.map(row)}
        </tbody>
      </table>
    `;
  }

  override render() {
    const { run, player } = this;
    const runners = this.runners.value ?? [];
    const end = Math.max(0, ...runners.map(hopsOf));
    const reading = t('hop-of', { hop: Math.floor(player.position), hops: end });
    const first = runners.find(({ journey }) => journey.outcome === 'delivered')?.journey;
    const lastStretch = first && run.country.people > 500 ? lastHops(first.path, first.target) : undefined;
    const contenders = runners
      .filter((runner) => !wanders(runner))
      .flatMap(({ journey }) => [...journey.path, journey.target]);
    const box =
      contenders.length && run.country.people > 500 ? boxAround(placesOf(contenders), STREET, 0.05) : undefined;
    return html`
      <div class="map-view">
        <sscn-map
          .run=${run}
          .palette=${'dim'}
          .hidesTies=${Boolean(box)}
          .cameraTarget=${{ box, reason: this.watched }}
          .marks=${this.marks(this.runners.current ?? [])}
          .closeUp=${lastStretch && { ...lastStretch, label: t('race.close-up') }}
        ></sscn-map>
        <div class="bar">
          <p class="caption"><b>${t('race.caption')}</b> ${run.scenario.dropout ? t('race.nobody-gives-up') : ''}</p>
          ${timeline(player, { label: t('hop'), reading, end, speed })}
          <button @click=${this.randomPair}>${icon('dice')}${t('random-pair')}</button>
        </div>
      </div>
      <div class="evidence">${this.standings(runners)}</div>
    `;
  }
}

define('sscn-race', Race);
