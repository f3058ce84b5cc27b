// <sscn-sim>: one simulator. It starts when it is seen, and frees everything when it is removed.

import { coded, isSame, type Message, messageOf } from '../base/message.js';
import { coreWatchers, declarations, loadCore } from '../engine/core.js';
import type { Dataset } from '../engine/files.js';
import { Session } from '../engine/session.js';
import { inEnglish } from '../language/english.js';
import { styleSheet } from '../ui/styles.js';
import { define } from '../ui/view.js';
import { type Placeholder, showPlaceholder } from '../views/placeholder.js';
import '../views/shell.js';
import { readSavedDataset } from '../engine/saved-run.js';
import { languageIn } from '../language/choice.js';
import { ENGLISH } from '../language/english.js';
import { LanguageFollower } from './language.js';
import type { SscnEvents, SscnSim } from './types.js';

/** A link, or a way to work one out once the core has loaded. */
type LinkSource = string | (() => { link: string; notice?: Message; welcomes?: boolean });

/** `lang` is HTML's own attribute, which says what the host speaks and is no part of a run. */
const keysAsAttributes = () => declarations().parameters.flatMap(({ key }) => (key === 'lang' ? [] : key));

export class Sim extends HTMLElement implements SscnSim {
  session?: Session;
  /** Set by the page that this simulator fills, which keeps the run in the address bar. */
  onChange?: (link: string, minor: boolean) => void;
  /** The files that it starts with. */
  imported?: Dataset;
  /** A link that came another way than through attributes, and stands until one of them changes. */
  private opened?: LinkSource;
  private reportedError?: Message;
  private readonly root = this.attachShadow({ mode: 'open' });
  private readonly placeholder = Object.assign(document.createElement('div'), { className: 'placeholder' });
  private readonly waiting: Placeholder = { language: ENGLISH, isPage: false, isBare: false };
  private readonly visibility = new IntersectionObserver(
    (entries) => entries.some(({ isIntersecting }) => isIntersecting) && void this.start(),
    { rootMargin: '100px' },
  );
  // The attributes' names come from the core, which loads too late for `observedAttributes`.
  private readonly edits = new MutationObserver((records) => {
    const names = records.map(({ attributeName }) => attributeName);
    if (!names.includes('link') && !(this.session && keysAsAttributes().some((key) => names.includes(key)))) return;
    this.opened = undefined;
    void this.read();
  });

  private readonly languages = new LanguageFollower(this);
  private readonly hostLanguage = new MutationObserver(() => this.followLanguage());

  constructor() {
    super();
    this.root.adoptedStyleSheets = [styleSheet()];
    this.edits.observe(this, { attributes: true });
  }

  get link(): string {
    const opened = typeof this.opened === 'string' ? this.opened : undefined;
    return this.session?.run?.link ?? opened ?? this.getAttribute('link') ?? '';
  }

  set link(link: string) {
    this.setAttribute('link', link);
  }

  /** Opens a link in place of what the attributes say. */
  open(link: LinkSource): void {
    this.opened = link;
    void this.read();
  }

  connectedCallback(): void {
    this.dataset.state = 'working';
    const isPage = this.hasAttribute('data-page') && window === top;
    this.wait({ isPage, isBare: isPage && !location.hash && !location.search && !this.link, failure: undefined });
    this.root.replaceChildren(this.placeholder);
    for (const root of [this.ownerDocument, this.getRootNode()])
      this.hostLanguage.observe(root, { attributeFilter: ['lang'], subtree: true });
    if (this.hasAttribute('data-page')) void this.start();
    else this.visibility.observe(this);
  }

  disconnectedCallback(): void {
    this.visibility.disconnect();
    this.hostLanguage.disconnect();
    // An element that is only being moved picks up where it was.
    this.opened = this.session?.run?.link ?? this.opened;
    this.imported = this.session?.engine.dataset ?? this.imported;
    this.root.replaceChildren();
    this.session?.dispose();
    this.session = undefined;
  }

  private wait(news: Partial<Placeholder>): void {
    showPlaceholder(this.placeholder, Object.assign(this.waiting, news));
  }

  private emit(name: keyof SscnEvents, detail: object): void {
    // It is a copy, so that a listener cannot change what the page shows.
    this.dispatchEvent(new CustomEvent(name, { detail: inEnglish(detail), bubbles: true }));
  }

  private async start(): Promise<void> {
    this.visibility.disconnect();
    const watcher = (done: number) => this.wait({ done });
    coreWatchers.add(watcher);
    const core = loadCore().finally(() => coreWatchers.delete(watcher));
    // The page's own element is told its link just after it is defined.
    await Promise.resolve();
    const language = this.languages.loadAhead(languageIn(this.unreadLink));
    void language.then((own) => this.wait({ language: own }));
    try {
      await core;
    } catch (error) {
      const message = messageOf(error);
      this.wait({ failure: message, language: await language });
      this.dataset.state = 'error';
      this.emit('sscn-error', { message });
      return;
    }
    const firstLanguage = await language;
    if (!this.isConnected || this.session) return;
    const onChange = (link: string, minor: boolean) => {
      this.onChange?.(link, minor);
      this.emit('sscn-change', { link });
    };
    const listener = {
      onChange,
      onResult: this.emit.bind(this, 'sscn-result'),
      onFigure: this.emit.bind(this, 'sscn-figure'),
    };
    const session = new Session(listener, !this.hasAttribute('data-page') || window !== top);
    this.session = Object.assign(session, { language: firstLanguage });
    for (const name of ['update', 'state'])
      session.addEventListener(name, () => this.session === session && this.reflect(session));
    const dataset = this.imported ?? readSavedDataset(this);
    if (dataset) session.adopt(dataset);
    await this.read();
    if (session.beginEarly()) await new Promise((resolve) => setTimeout(resolve));
    if (this.session === session) this.root.replaceChildren(document.createElement('sscn-shell'));
  }

  /** A link that is still to be worked out comes from the address, or from a saved run's attribute. */
  private get unreadLink(): string {
    if (typeof this.opened === 'string') return this.opened;
    const attributes = [...this.attributes].map(({ name, value }) =>
      name === 'link' ? value : name === 'lang' ? '' : `${name}=${value}`,
    );
    return [...attributes, ...(this.opened ? [location.search, location.hash] : [])].join('&');
  }

  private followLanguage(): void {
    const { session } = this;
    if (!session) return;
    const { run, blocker, language } = session;
    this.languages.follow(session, run && !blocker ? run.scenario.lang : languageIn(this.unreadLink));
    if (this.hasAttribute('data-page') && document.documentElement.lang !== language.tag)
      [document.documentElement.lang, document.title] = [language.tag, language.say(coded('page-title'))];
  }

  private read(): Promise<void> | undefined {
    const { session } = this;
    return session?.withTowns(() => {
      const keys = keysAsAttributes().filter((key) => this.opened === undefined && this.hasAttribute(key));
      const source = this.opened ?? this.getAttribute('link') ?? '';
      const { link, notice, welcomes } = typeof source === 'string' ? { link: source } : source();
      session.open(link, Object.fromEntries(keys.map((key) => [key, this.getAttribute(key)])));
      session.welcomes = Boolean(welcomes);
      if (notice) session.notify(notice);
      if (session.run && !session.blocker) this.onChange?.(session.run.link, true);
    });
  }

  private reflect({ state, fingerprint, blocker, failure }: Session): void {
    if (fingerprint) this.dataset.fingerprint = fingerprint;
    else delete this.dataset.fingerprint;
    this.dataset.state = state;
    const message = blocker?.message ?? failure;
    if (message && !isSame(message, this.reportedError)) this.emit('sscn-error', { message });
    this.reportedError = message;
    this.followLanguage();
  }
}

export const defineSim = () => define('sscn-sim', Sim);
