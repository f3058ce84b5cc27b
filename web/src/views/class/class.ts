// <sscn-class>: everyone's results from a text full of links. The text never leaves the browser.

import { nothing } from 'lit';
import { csvOf, freshSeed } from '../../../wasm/sscn.js';
import { coded, type Message } from '../../base/message.js';
import { recall, remember } from '../../base/storage.js';
import { withTowns } from '../../engine/towns.js';
import { inEnglish } from '../../language/english.js';
import { say, t } from '../../language/words.js';
import { shareable } from '../../ui/address.js';
import { download, forExcel } from '../../ui/download.js';
import { enteredValue } from '../../ui/events.js';
import { html } from '../../ui/html.js';
import { icon } from '../../ui/icons.js';
import { define, Job, View } from '../../ui/view.js';
import { rankChains } from './chains.js';
import { type Challenge, type Entry, nameOfEntry, type SetAside, sortLinks } from './entries.js';
import { rankFormulas } from './formulas.js';
import { classHistogram } from './histogram.js';
import { findLinks } from './links.js';
import type { Standings } from './standings.js';

const MAX = { characters: 2_000_000, links: 2000 };
const PAUSE_MS = 400;

/** So that a name in another direction does not reorder the sentence around it. */
const isolated = (name: string) => (/^[ -~]*$/.test(name) ? name : `\u2068${name}\u2069`);

interface Collected {
  challenges: Challenge[];
  chosen?: Challenge;
  standings?: Standings;
  setAside: SetAside[];
  /** From 0 to 1. */
  done: number;
  refusal?: Message;
}

class ClassView extends View {
  static override properties = { pointedAt: { state: true } };
  declare pointedAt?: Entry;
  private readonly kept = {
    text: recall('localStorage', 'class-text'),
    challenge: recall('localStorage', 'class-challenge'),
    seed: recall('localStorage', 'class-seed'),
  };
  private isForgetful = false;
  private changes = 0;

  private readonly collected = new Job<Collected>(this, () => [
    String(this.changes),
    (signal, show) => this.collect(signal, show),
  ]);

  private keep(changes: Partial<typeof this.kept>): void {
    const stored = Object.entries(changes).map(([key, text]) => remember('localStorage', `class-${key}`, text));
    Object.assign(this.kept, changes);
    this.isForgetful = stored.includes(false);
    this.changes++;
    this.requestUpdate();
  }

  private async collect(signal: AbortSignal, show: (partial: Collected) => void): Promise<Collected> {
    const [{ session }, { text, challenge, seed }] = [this, this.kept];
    const refuse = (refusal: Message) => ({ challenges: [], setAside: [], done: 1, refusal });
    if (text.length > MAX.characters)
      return refuse(coded('class-too-long', { length: text.length, max: MAX.characters }));
    if (this.changes && text) await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    signal.throwIfAborted();
    const found = findLinks(text);
    if (found.length > MAX.links) return refuse(coded('class-too-many', { links: found.length, max: MAX.links }));
    if (text.trim() && !found.length) return refuse(coded('class-no-links'));

    const { challenges, unread } = await withTowns(() => sortLinks(found, (run) => session.allows(run)));
    const chosen = challenges.find(({ run }) => run.link === challenge) ?? challenges[0];
    const others = challenges
      .filter((other) => other !== chosen)
      .flatMap(({ label, entries }) =>
        entries.map((entry) => ({ ...entry, reason: coded('aside-other-challenge', { challenge: label }) })),
      );
    const soFar = (done: number, standings?: Standings): Collected => {
      const setAside = [...unread, ...others, ...(standings?.setAside ?? [])].sort((a, b) => a.line - b.line);
      return { challenges, chosen, standings, setAside, done };
    };
    if (!chosen) return soFar(1);
    const progress = (done: number, standings?: Standings) => show(soFar(done, standings));
    progress(0);
    const standings = chosen.world
      ? rankChains(session.engine, chosen, chosen.world, signal, progress)
      : rankFormulas(session.engine, chosen, seed || '1', signal, progress);
    return soFar(1, await standings);
  }

  private save({ rows, fields }: Standings, setAside: SetAside[]): void {
    const table = [
      ['rank', 'nickname', ...fields, 'line', 'link', 'set_aside'],
      ...rows.map(({ rank, entry, record }) => [
        rank,
        entry.nickname,
        ...record,
        String(entry.line),
        shareable(entry.run.link),
        '',
      ]),
      ...setAside.map(({ nickname, line, reason }) => [
        '',
        nickname,
        ...fields.map(() => ''),
        String(line),
        '',
        inEnglish(reason),
      ]),
    ];
    void download(this.session, 'sscn-class.csv', async () => forExcel(csvOf(table)));
  }

  private pasteBox(collected?: Collected) {
    const { text, seed } = this.kept;
    const onInput = (event: Event) => this.keep({ text: enteredValue(event), seed: seed || String(freshSeed()) });
    const privacy = this.isForgetful ? t('class.forgetful') : t('class.private');
    const steps = html`
      <ol class="how">
        <li>${t('class.step-1')}</li>
        <li>${t('class.step-2')}</li>
        <li>${t('class.step-3')}</li>
      </ol>
    `;
    return html`
      <section class="card stack tight">
        <h2 class="title">${t('class')}</h2>
        ${text ? '' : steps}
        <textarea
          aria-label=${t('class.text')}
          placeholder=${t('class.placeholder')}
          rows=${text ? 2 : 6}
          wrap="off"
          spellcheck="false"
          .value=${text}
          @input=${onInput}
        ></textarea>
        ${collected?.refusal ? html`<p class="refusal" role="alert">${say(collected.refusal)}</p>` : ''}
        <div class="row quiet">
          <p class="help">${privacy}</p>
          <button ?disabled=${!text} @click=${() => this.keep({ text: '', challenge: '', seed: '' })}>
            ${t('class-clear')}
          </button>
        </div>
      </section>
    `;
  }

  private heading({ challenges, chosen, standings, setAside, done }: Collected) {
    const option = (one: Challenge) =>
      html`<option value=${one.run.link} .selected=${one === chosen}>
        ${t('class-challenge.option', { challenge: one.label, links: one.entries.length })}
      </option>`;
    const menu = html`
      <select
        aria-label=${t('class-challenge')}
        @change=${(event: Event) => this.keep({ challenge: enteredValue(event) })}
      >
        ${challenges.map(option)}
      </select>
    `;
    const reseed = html`<button @click=${() => this.keep({ seed: String(freshSeed()) })}>
      ${icon('dice')}${t('class-reseed')}
    </button>`;
    return html`
      <div class="row heading">
        <div>
          ${challenges.length > 1 ? menu : html`<p class="eyebrow">${say(chosen?.label ?? '')}</p>`}
          <p class="sentence" role="status">${standings?.summary() ?? t('class-working')}</p>
        </div>
        ${done < 1 ? html`<progress aria-label=${t('progress')} value=${done}></progress>` : ''}
        ${chosen?.world ? '' : reseed}
        <button ?disabled=${done < 1} @click=${() => standings && this.save(standings, setAside)}>
          ${t('class-download')}
        </button>
      </div>
    `;
  }

  private ranking({ head, rows }: Standings) {
    const titles = [t('class-ranking.rank'), t('nickname'), ...head.map((code) => t(code))];
    const row = ({ entry, rank, cells }: Standings['rows'][number]) => {
      const point = () => (this.pointedAt = entry);
      return html`
        <tr class=${entry === this.pointedAt ? 'chosen' : ''} @pointerenter=${point} @focusin=${point}>
          <td>${rank}</td>
          <th scope="row">
            <a href=${shareable(entry.run.link)} target="_blank" rel="noopener"><bdi>${nameOfEntry(entry)}</bdi></a>
          </th>
          ${cells().map((cell) => html`<td>${cell}</td>`)}
        </tr>
      `;
    };
    return html`
      <div class="scroller ranking" role="group" aria-label=${t('class-ranking')} tabindex="0">
        <table>
          <thead>
            <tr>
              ${titles.map((title) => html`<th scope="col">${title}</th>`)}
            </tr>
          </thead>
          <tbody>
            ${rows.map(row)}
          </tbody>
        </table>
      </div>
    `;
  }

  private results(collected: Collected) {
    const { standings } = collected;
    const pictures = (shown: Standings) => html`
      <div class="class-results">
        ${this.ranking(shown)}
        <div class="pictures">
          <div class="map-view">${shown.map(this.pointedAt)}</div>
          <div class="evidence">${classHistogram(shown.histogram())}</div>
        </div>
      </div>
    `;
    return html`
      <section class="card stack" aria-label=${t('explore-results')}>
        ${this.heading(collected)} ${standings ? pictures(standings) : ''}
      </section>
    `;
  }

  private leftOut(setAside: SetAside[]) {
    const item = ({ line, nickname, reason }: SetAside) => {
      const who = t(nickname ? 'aside-line-of' : 'aside-line', { line: String(line), nickname: isolated(nickname) });
      return html`<li><b>${who}</b> ${say(reason)}</li>`;
    };
    return html`
      <section class="card stack tight set-aside">
        <h3>${t('aside-heading', { links: setAside.length })}</h3>
        <ul class="stack tight">
          ${setAside.map(item)}
        </ul>
      </section>
    `;
  }

  override render() {
    const { value } = this.collected;
    return html`
      <div class="stack">
        ${this.pasteBox(value)} ${value?.chosen ? this.results(value) : nothing}
        ${value?.setAside.length ? this.leftOut(value.setAside) : nothing}
      </div>
    `;
  }
}

define('sscn-class', ClassView);
