// The base of every part of the page, and the way that they wait for computed values.

import { LitElement, type ReactiveController } from 'lit';
import { messageOf } from '../base/message.js';
import type { Session } from '../engine/session.js';
import { setLanguage } from '../language/words.js';

/** Renders without a shadow root of its own, so the simulator's one style sheet and its ids reach it. */
export class View extends LitElement {
  session!: Session;
  private readonly refresh = () => this.requestUpdate();

  protected override createRenderRoot() {
    return this;
  }

  protected override performUpdate(): void {
    setLanguage(this.session.language);
    super.performUpdate();
  }

  override connectedCallback(): void {
    const { host } = this.getRootNode() as ShadowRoot;
    this.session = (host as Element & { session: Session }).session;
    this.session.addEventListener('update', this.refresh);
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    this.session.removeEventListener('update', this.refresh);
    super.disconnectedCallback();
  }
}

/** Does nothing if the script was loaded twice. */
export function define(name: string, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}

type Work<T> = (signal: AbortSignal, show: (partial: T) => void) => Promise<T>;

/** A value that is computed again whenever its key changes. The newest key cancels the older work. */
export class Job<T> implements ReactiveController {
  /** The latest value, which may belong to an earlier key. */
  value?: T;
  /** The value, if it belongs to the present key. */
  current?: T;
  running = false;
  private key?: string;
  private controller?: AbortController;

  constructor(
    private readonly host: View,
    private readonly plan: () => [key: string, work: Work<T>] | undefined,
    private readonly onDone?: (value: T) => void,
  ) {
    host.addController(this);
  }

  hostUpdate(): void {
    const { session } = this.host;
    const [name, work] = (this.host.isConnected && this.plan()) || [];
    const key = work && `${session.epoch} ${name}`;
    if (key === this.key) return;
    this.stop();
    this.key = key;
    if (work) void session.track(this.start(work));
  }

  hostDisconnected(): void {
    this.stop();
  }

  private stop(): void {
    this.controller?.abort();
    this.key = this.current = undefined;
    this.running = false;
  }

  private async start(work: Work<T>): Promise<void> {
    this.controller = new AbortController();
    const { signal } = this.controller;
    const show = (value: T) => {
      if (signal.aborted) return;
      this.value = this.current = value;
      this.host.requestUpdate();
    };
    this.running = true;
    try {
      const value = await work(signal, show);
      show(value);
      if (!signal.aborted) this.onDone?.(value);
    } catch (error) {
      if (!signal.aborted) {
        this.value = undefined;
        this.host.session.fail(error);
      }
    }
    if (!signal.aborted) this.running = false;
    this.host.requestUpdate();
  }
}

/** Runs work that a click started, and reports a failure without disturbing the run. */
export function runAction(session: Session, work: (signal: AbortSignal) => Promise<unknown>): Promise<void> {
  setLanguage(session.language);
  const report = (error: unknown) => session.notify(messageOf(error));
  return session.track(work(new AbortController().signal).catch(report));
}

/** Acts on an answer about the run on show, unless the reader has gone on to another by the time that it comes. */
export function askThen<T>(session: Session, ask: (signal: AbortSignal) => Promise<T>, act: (answer: T) => void): void {
  const link = session.run?.link;
  void runAction(session, async (signal) => {
    const answer = await ask(signal);
    if (session.run?.link === link) act(answer);
  });
}
