// <sscn-shell>: the menu, the view that the link names, and whatever stands in its way.
import { html, nothing } from 'lit';
import { loadViews } from '#parts';
import { freshSeed, type Run } from '../../wasm/sscn.js';
import { optionsOf, variant } from '../engine/core.js';
import { BYTES_PER_PERSON } from '../engine/memory.js';
import type { Blocker } from '../engine/session.js';
import { addressOf, shareable } from '../ui/address.js';
import { withResets } from '../ui/control.js';
import { icon, iconButton } from '../ui/icons.js';
import { hasMoves, NO_MOVES, withoutMoves } from '../ui/moves.js';
import { settingsLine } from '../ui/settings-text.js';
import { define, Job, View } from '../ui/view.js';
import '../ui/copy-button.js';
import './explore/explore.js';

const LOGO = html`
  <svg viewBox="0 0 28 28" aria-hidden="true">
    <path d="M5 21L13 6l10 11z" />
    <circle cx="5" cy="21" r="3" />
    <circle cx="13" cy="6" r="4" />
    <circle cx="23" cy="17" r="3.4" />
  </svg>
`;

const megabytesFor = ({ country }: Run) => Math.round((country.people * BYTES_PER_PERSON) / 1e7) * 10;

class Shell extends View {
  static override properties = { sharing: { state: true }, dropped: { state: true }, confirming: { state: true } };
  declare sharing: boolean;
  /** Set while the import dialog is open. */
  declare dropped?: File[];
  /** Whether the reader is being asked before a new seed ends their game. */
  declare confirming: boolean;

  constructor() {
    super();
    new Job(this, () =>
      this.needsViews ? ['views', () => loadViews().then(() => import('../views-part.js'))] : undefined,
    );
    this.addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
    this.addEventListener('drop', (event) => {
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      this.dropped = [...event.dataTransfer.files];
    });
  }

  private get needsViews(): boolean {
    const { view = 'explore', mode = 'letters', model, strategy } = this.session.run?.scenario ?? {};
    const isFirstView = view === 'explore' && ['letters', 'reach'].includes(mode) && model !== 'america';
    return !isFirstView || strategy === 'formula' || this.sharing || Boolean(this.dropped);
  }

  private readonly newSeed = () => this.session.change(withResets('seed', freshSeed()));

  private readonly chooseFiles = () => {
    this.dropped = [];
  };

  private header(run: Run) {
    const { session } = this;
    const tab = ({ word, name }: { word: string; name: string }) => {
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
          ${name}
        </a>
      `;
    };
    const isDark =
      run.scenario.theme === 'auto'
        ? matchMedia('(prefers-color-scheme: dark)').matches
        : run.scenario.theme === 'dark';
    const theme = isDark ? 'light' : 'dark';
    const { view, lesson, target } = run.scenario;
    const isInGame =
      hasMoves(run) || (view === 'lessons' && ['your-turn', 'america'].includes(lesson) && target !== null);
    const views = optionsOf('view').filter(({ word }) => word !== 'class');
    return html`
      <header>
        <h1>
          ${LOGO}<span class="name">SSCN</span>
          <span class="tagline">Why is the world small?</span>
        </h1>
        <nav aria-label="Views">${views.map(tab)}</nav>
        <div class="row">
          <button
            aria-label="New seed"
            title="Grow another country"
            @click=${isInGame ? () => (this.confirming = true) : this.newSeed}
          >
            ${icon('dice')}
            <span class="wide-only">New seed</span>
          </button>
          <sscn-copy
            label=${hasMoves(run) ? 'Copy challenge' : 'Copy link'}
            .text=${shareable(withoutMoves(run).link)}
          ></sscn-copy>
          <button aria-label="Share" @click=${() => (this.sharing = true)}>
            ${icon('share')}
            <span class="wide-only">Share</span>
          </button>
          ${iconButton('theme', `Switch to the ${theme} theme`, () => session.change({ theme }, true))}
        </div>
      </header>
    `;
  }

  private blocker(blocker: Blocker) {
    const { session } = this;
    const ways =
      blocker.kind === 'link'
        ? html`
            <button class="primary" @click=${() => session.proceed(blocker.fallback)}>
              ${blocker.key === 'v' ? 'Try it anyway' : 'Use the default'}
            </button>
          `
        : html`
            <button class="primary" @click=${() => session.proceed(blocker.run.link, {}, blocker.run.country.people)}>
              Go ahead
            </button>
            <button @click=${() => session.proceed(blocker.run.link, { ...withResets('n', null), vary: null })}>
              Use the default size
            </button>
          `;
    const cost =
      blocker.kind === 'size' ? `That takes some seconds, and about ${megabytesFor(blocker.run)} MB of memory.` : '';
    return html`
      <div class="problem card stack" role="alert">
        <h2>${blocker.kind === 'link' ? 'This link has a problem' : 'This is a large country'}</h2>
        <p>${blocker.message} ${cost}</p>
        <div class="row">${ways}</div>
      </div>
    `;
  }

  private failure(run: Run, message: string) {
    const { session } = this;
    const wantsFiles = run.country.imported && !session.engine.dataset;
    return html`
      <div class="banner refusal" role="alert">
        <p>${message}</p>
        ${
          wantsFiles
            ? html`<button class="primary" @click=${this.chooseFiles}>Choose files…</button>`
            : html`<button @click=${() => session.retry()}>Try again</button>`
        }
        <button @click=${() => session.proceed('', { show: run.scenario.show, theme: run.scenario.theme })}>
          Start afresh
        </button>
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
        <p>${session.notices.join(' ')}</p>
        ${iconButton('close', 'Dismiss', dismiss)}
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
        <a href=${fullPage} target="_blank" rel="noopener">${icon('open')}Open full page</a>
        <sscn-copy label="Copy its link" .text=${fullPage}></sscn-copy>
      </footer>
    `;
  }

  private dialogs(run: Run) {
    const { sharing, dropped } = this;
    const confirmation = html`
      <sscn-confirm
        question="End this game?"
        detail="A new seed grows another country, with other people. Your letter would be lost."
        action="New seed"
        .onConfirm=${this.newSeed}
        .onClose=${() => (this.confirming = false)}
      ></sscn-confirm>
    `;
    return [
      this.confirming ? confirmation : '',
      sharing ? html`<sscn-share .run=${withoutMoves(run)} .onClose=${() => (this.sharing = false)}></sscn-share>` : '',
      dropped ? html`<sscn-import .dropped=${dropped} .onClose=${() => (this.dropped = undefined)}></sscn-import>` : '',
    ];
  }

  override render() {
    const { run, blocker, failure } = this.session;
    if (blocker || !run) return html`<main>${blocker ? this.blocker(blocker) : ''}</main>`;
    const { show, theme, view } = run.scenario;
    this.className = `${theme} shows-${show} in-${view}`;
    // Lessons and a class's challenges have settings of their own.
    const settings = ['lessons', 'class'].includes(view) ? '' : html`${settingsLine(run)}<br />`;
    const hiddenTitle = show === 'all' ? '' : html`<h1 class="unseen">SSCN</h1>`;
    return html`
      ${show === 'all' ? this.header(run) : ''}
      <main>${hiddenTitle} ${failure ? this.failure(run, failure) : ''} ${this.notices()} ${this.view(run)}</main>
      <p class="print-only help">${settings}${shareable(run.link)}</p>
      ${this.footer(run)} ${this.dialogs(run)}
    `;
  }
}

define('sscn-shell', Shell);
