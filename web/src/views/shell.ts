// <sscn-shell>: the menu, the view that the link names, and whatever stands in its way.

import { nothing } from 'lit';
import { freshSeed, type Run } from '../../wasm/sscn.js';
import type { Message } from '../base/message.js';
import { type Changes, optionsOf, read, variant, withResets } from '../engine/core.js';
import { bytesFor } from '../engine/memory.js';
import type { Blocker, Session } from '../engine/session.js';
import { optionName } from '../language/names.js';
import { say, t } from '../language/words.js';
import { addressOf, shareable } from '../ui/address.js';
import { html } from '../ui/html.js';
import { icon, iconButton } from '../ui/icons.js';
import { hasMoves, NO_MOVES, withoutMoves } from '../ui/moves.js';
import { settingsLine } from '../ui/settings-text.js';
import { define, View } from '../ui/view.js';
import '../ui/copy-button.js';
import './class/class.js';
import './dialogs/confirm.js';
import './dialogs/import.js';
import './dialogs/language.js';
import './dialogs/share.js';
import './explore/explore.js';
import './figures/figures.js';
import { gameOf } from './game/worlds.js';
import { heading } from './heading.js';
import './lessons/lessons.js';

const megabytesFor = ({ country }: Run) => Math.round(bytesFor(country) / 1e7) * 10;

/** The fewest defaults that make a run small enough. */
function usualSize(session: Session, run: Run): Changes {
  const [people, ties, sweep] = [
    withResets(run, 'n', null),
    { q: null, colleagues: null, degree: null },
    { vary: null },
  ];
  const isEnough = (changes: Changes) => {
    const reading = read(run.link, changes);
    return 'run' in reading && session.allows(reading.run);
  };
  return [people, ties, sweep, { ...people, ...ties }].find(isEnough) ?? { ...people, ...ties, ...sweep };
}

class Shell extends View {
  static override properties = {
    sharing: { state: true },
    dropped: { state: true },
    confirming: { state: true },
    choosingLanguage: { state: true },
  };
  declare sharing: boolean;
  /** Set while the import dialog is open. */
  declare dropped?: File[];
  /** Whether the reader is being asked before a new seed ends their game. */
  declare confirming: boolean;
  declare choosingLanguage: boolean;

  constructor() {
    super();
    this.addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
    this.addEventListener('drop', (event) => {
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      this.dropped = [...event.dataTransfer.files];
    });
  }

  private readonly newSeed = () => {
    const { run } = this.session;
    if (run) this.session.change(withResets(run, 'seed', freshSeed()));
  };

  private readonly chooseFiles = () => {
    this.dropped = [];
  };

  private languageButton() {
    return iconButton('language', t('languages'), () => (this.choosingLanguage = true));
  }

  private header(run: Run) {
    const { session } = this;
    const tab = ({ word }: { word: string }) => {
      const changes = { view: word, figure: null, lesson: null, step: null, level: null, ...NO_MOVES };
      const go = (event: MouseEvent) => {
        if (event.ctrlKey || event.metaKey) return;
        event.preventDefault();
        session.change(changes);
      };
      return html`
        <a
          href=${shareable(variant(run, changes).link)}
          aria-current=${word === run.scenario.view ? 'page' : nothing}
          @click=${go}
        >
          ${optionName('view', word)}
        </a>
      `;
    };
    const isDark =
      run.scenario.theme === 'auto'
        ? matchMedia('(prefers-color-scheme: dark)').matches
        : run.scenario.theme === 'dark';
    const theme = isDark ? 'light' : 'dark';
    const isInGame = hasMoves(run) || (Boolean(gameOf(run)) && run.scenario.target !== null);
    const views = optionsOf('view').filter(({ word }) => word !== 'class');
    return html`
      <header>
        ${heading()}
        <nav aria-label=${t('views')}>${views.map(tab)}</nav>
        <div class="row">
          <button
            aria-label=${t('new-seed')}
            title=${t('new-seed.help')}
            @click=${isInGame ? () => (this.confirming = true) : this.newSeed}
          >
            ${icon('dice')}
            <span class="wide-only">${t('new-seed')}</span>
          </button>
          <sscn-copy
            label=${hasMoves(run) ? t('copy-challenge') : t('copy-link')}
            .text=${shareable(withoutMoves(run).link)}
          ></sscn-copy>
          <button aria-label=${t('share')} @click=${() => (this.sharing = true)}>
            ${icon('share')}
            <span class="wide-only">${t('share')}</span>
          </button>
          ${this.languageButton()}
          <span class="theme"
            >${iconButton('theme', t(`switch-to-${theme}`), () => session.change({ theme }, true))}</span
          >
        </div>
      </header>
    `;
  }

  private wayBack(large: Run, before?: Run) {
    const { session } = this;
    const go = () => (before ? session.proceed(before.link) : session.proceed(large.link, usualSize(session, large)));
    return html`<button @click=${go}>${before ? t('cancel') : t('large.default')}</button>`;
  }

  private blocker(blocker: Blocker) {
    const { session } = this;
    const ways =
      blocker.kind === 'link'
        ? html`
            <button class="primary" @click=${() => session.proceed(blocker.fallback)}>
              ${blocker.key === 'v' ? t('broken-link.anyway') : t('broken-link.default')}
            </button>
          `
        : html`
            <button class="primary" @click=${() => session.proceed(blocker.run.link, {}, blocker.run)}>
              ${t('large.go-ahead')}
            </button>
            ${this.wayBack(blocker.run, blocker.before)}
          `;
    const cost = blocker.kind === 'size' ? t('large.cost', { megabytes: megabytesFor(blocker.run) }) : '';
    return html`
      <div class="problem card stack" role="alert">
        <h2>${blocker.kind === 'link' ? t('broken-link') : t('large')}</h2>
        <p>${say(blocker.message)} ${cost}</p>
        <div class="row">${ways}</div>
      </div>
    `;
  }

  private failure(run: Run, message: Message) {
    const { session } = this;
    const { show, theme, lang } = run.scenario;
    const wantsFiles = run.country.imported && !session.engine.dataset;
    return html`
      <div class="banner refusal" role="alert">
        <p>${say(message)}</p>
        ${
          wantsFiles
            ? html`<button class="primary" @click=${this.chooseFiles}>${t('choose-files')}</button>`
            : html`<button @click=${() => session.retry()}>${t('try-again')}</button>`
        }
        <button @click=${() => session.proceed('', { show, theme, lang })}>${t('start-afresh')}</button>
      </div>
    `;
  }

  private view(run: Run) {
    if (run.scenario.view === 'figures') return html`<sscn-figures .run=${run}></sscn-figures>`;
    if (run.scenario.view === 'lessons') return html`<sscn-lessons .run=${run}></sscn-lessons>`;
    if (run.scenario.view === 'class') return html`<sscn-class class="sheet"></sscn-class>`;
    return html`<sscn-explore class="split" .run=${run} .onImport=${this.chooseFiles}></sscn-explore>`;
  }

  private notices() {
    const { session } = this;
    const dismiss = () => {
      session.notices = [];
      session.update();
    };
    const banner = html`
      <div class="banner">
        <p>${session.notices.map(say).join(' ')}</p>
        ${iconButton('close', t('dismiss'), dismiss)}
      </div>
    `;
    return html`<div role="status">${session.notices.length ? banner : ''}</div>`;
  }

  private footer(run: Run) {
    const isPart = this.session.isEmbedded || run.scenario.show !== 'all';
    const fullPage = isPart && addressOf(variant(withoutMoves(run), { show: null, controls: null }).link);
    if (!fullPage) return nothing;
    return html`
      <footer>
        ${run.scenario.show === 'view' ? this.languageButton() : ''}
        <a href=${fullPage} target="_blank" rel="noopener">${icon('open')}${t('open-full-page')}</a>
        <sscn-copy label=${t('copy-its-link')} .text=${fullPage}></sscn-copy>
      </footer>
    `;
  }

  private dialogs(run: Run) {
    const { sharing, dropped } = this;
    const confirmation = html`
      <sscn-confirm
        .question=${'new-seed-confirm'}
        .detail=${'new-seed-confirm.detail'}
        .action=${'new-seed'}
        .onConfirm=${this.newSeed}
        .onClose=${() => (this.confirming = false)}
      ></sscn-confirm>
    `;
    const languages = html`<sscn-language
      .run=${run}
      .onClose=${() => (this.choosingLanguage = false)}
    ></sscn-language>`;
    return [
      this.confirming ? confirmation : '',
      this.choosingLanguage ? languages : '',
      sharing ? html`<sscn-share .run=${withoutMoves(run)} .onClose=${() => (this.sharing = false)}></sscn-share>` : '',
      dropped ? html`<sscn-import .dropped=${dropped} .onClose=${() => (this.dropped = undefined)}></sscn-import>` : '',
    ];
  }

  override render() {
    const { run, blocker, failure, language } = this.session;
    [this.lang, this.dir] = [language.tag, language.isRightToLeft ? 'rtl' : 'ltr'];
    if (blocker || !run) return html`<main>${blocker ? this.blocker(blocker) : ''}</main>`;
    const { show, theme, view } = run.scenario;
    this.className = `${theme} shows-${show} in-${view}`;
    // Lessons and a class's challenges have settings of their own.
    const settings = ['lessons', 'class'].includes(view) ? '' : html`${settingsLine(run)}<br />`;
    const hiddenTitle = show === 'all' ? '' : html`<h1 class="unseen">SSCN</h1>`;
    return html`
      ${show === 'all' ? this.header(run) : ''}
      <main>${hiddenTitle} ${failure ? this.failure(run, failure) : ''} ${this.notices()} ${this.view(run)}</main>
      <p class="print-only help">${settings}<bdi dir="ltr">${shareable(run.link)}</bdi></p>
      ${this.footer(run)} ${this.dialogs(run)}
    `;
  }
}

define('sscn-shell', Shell);
