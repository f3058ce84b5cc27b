// The state of one simulator: its run, what is wrong if anything, and whether work is going on.

import type { Figure, Overview, Report, Run } from '../../wasm/sscn.js';
import { coded, isSame, type Message, messageOf } from '../base/message.js';
import { ENGLISH } from '../language/english.js';
import { type Changes, read } from './core.js';
import { Engine } from './engine.js';
import type { Dataset } from './files.js';
import { countsAsPeople, isShortOfMemory, peopleWithoutAsking } from './memory.js';
import { loadTowns, missingTowns } from './towns.js';
import type { Progress } from './worker.js';

/** While a slider is dragged, a change waits at most this long for the one before it to finish. */
const DRAG_MS = 250;
/** Work that is begun early cannot be cancelled, so it has to be brief. */
const QUICK_PEOPLE = 100_000;

/** Why a link is not running. */
export type Blocker =
  | { kind: 'link'; message: Message; key: string; fallback: string }
  | {
      kind: 'size';
      message: Message;
      run: Run;
      /** The run on show, if a control asked for the change. */
      before?: Run | undefined;
    };

export interface SessionListener {
  /** The reader changed the run. A `minor` change is not worth an entry in the browser's history. */
  onChange(link: string, minor: boolean): void;
  onResult(report: Report): void;
  onFigure(figure: Figure): void;
}

/**
 * Sends `update` when what views show changes, `state` when work starts or ends, and `progress` as a
 * country is built.
 */
export class Session extends EventTarget {
  run?: Run;
  blocker?: Blocker;
  /** Why work on the run failed. */
  failure?: Message;
  /** The latest value that a control offered and the core refused. */
  refusal?: { key: string; message: Message };
  notices: Message[] = [];
  language = ENGLISH;
  progress?: Progress;
  fingerprint?: string;
  /** What the map's distances are given in. */
  unit?: Overview['unit'];
  /** Rises when all work has to start afresh although the link is the same. */
  epoch = 0;
  /** Rises with each thing that the reader does. A drag counts once, and so does a run of key presses. */
  gestures = 0;
  /** Whether to say what this is: on the bare address of the page, until the reader does something. */
  welcomes = false;
  readonly engine = new Engine({
    onProgress: (progress) => {
      this.progress = progress;
      this.dispatchEvent(new Event('progress'));
    },
    onRestart: () => this.notify(coded('failure-restarted')),
  });
  private allowedPeople = peopleWithoutAsking();
  private busy = 0;
  private isDragging = false;
  private dragged?: Changes;
  private dragTimer?: ReturnType<typeof setTimeout>;

  constructor(
    readonly listener: SessionListener,
    /** Whether it sits in someone else's page. */
    readonly isEmbedded: boolean,
  ) {
    super();
  }

  get state(): 'working' | 'ready' | 'error' {
    if (this.blocker || this.failure) return 'error';
    return this.busy > 0 || this.dragged || !this.run ? 'working' : 'ready';
  }

  /** Whether the run is on imported files that give no places. */
  get hasMadeUpPlaces(): boolean {
    return Boolean(this.run?.country.imported && this.engine.dataset?.madeUpPlaces);
  }

  /** Whether a run can be computed without asking the reader for leave or for files. */
  allows({ country }: Run): boolean {
    return countsAsPeople(country) <= this.allowedPeople && (!country.imported || Boolean(this.engine.dataset));
  }

  /** Opens a link that comes from outside. */
  open(link: string, changes: Changes = {}): void {
    this.endDrag();
    this.beginGesture();
    const reading = read(link, changes);
    if ('error' in reading) this.block({ kind: 'link', ...reading.error });
    else if (countsAsPeople(reading.run.country) > this.allowedPeople) this.askAboutSize(reading.run);
    else this.show(reading.run);
  }

  /** Opens a link that the reader chose as the way past a blocker. */
  proceed(link: string, changes: Changes = {}, agreed?: Run): void {
    if (agreed) this.allowUpTo(agreed);
    void this.withTowns(() => {
      this.open(link, changes);
      if (this.run && !this.blocker) this.listener.onChange(this.run.link, true);
    });
  }

  /** Sets keys from a control, and says whether the core accepted them or is waiting for towns. */
  change(changes: Changes, minor = false): boolean {
    this.endDrag();
    if (!minor && !this.isDragging) this.beginGesture();
    this.isDragging = false;
    let isAccepted = true;
    void this.withTowns(() => {
      isAccepted = this.apply(changes);
      if (isAccepted && this.run) this.listener.onChange(this.run.link, minor);
    });
    return isAccepted;
  }

  /** Sets keys in the middle of a drag. The newest wins, and the link is announced when the drag ends in `change`. */
  drag(changes: Changes): void {
    if (!this.isDragging) this.beginGesture();
    this.isDragging = true;
    this.dragged = changes;
    if (this.busy === 0) this.flushDrag();
    else this.dragTimer ??= setTimeout(() => this.flushDrag(), DRAG_MS);
  }

  /** Does the work at once or, if it needs towns, when they have come, unless the reader has done something else. */
  withTowns(work: () => void): Promise<void> | undefined {
    try {
      work();
      return undefined;
    } catch (error) {
      const name = missingTowns(error);
      if (!name) throw error;
      const gesture = ++this.gestures;
      const report = (error: unknown) =>
        this.run
          ? this.notify(messageOf(error))
          : this.block({ kind: 'link', message: messageOf(error), key: 'model', fallback: '' });
      const done = loadTowns(name).then(() => (gesture === this.gestures ? this.withTowns(work) : undefined), report);
      void this.track(done);
      return done;
    }
  }

  /** Starts on the first results before any view asks for them, if they will be quick. Says whether it did. */
  beginEarly(): boolean {
    const { run } = this;
    if (!run || this.blocker || run.country.imported || run.country.people > QUICK_PEOPLE) return false;
    const { view, mode, strategy, process } = run.scenario;
    if (view !== 'explore' || mode !== 'letters' || strategy !== 'mixed' || process !== 'none') return false;
    void this.track(this.engine.beginReport(run));
    return true;
  }

  adopt(dataset: Dataset, network?: Blob): void {
    this.engine.adopt(dataset, network);
    this.retry();
  }

  /** Names the country that is on show. */
  identify(fingerprint: string): void {
    this.fingerprint = fingerprint;
    this.dispatchEvent(new Event('state'));
  }

  retry(): void {
    this.epoch++;
    this.failure = undefined;
    this.settle();
  }

  fail(error: unknown): void {
    this.fingerprint = undefined;
    this.failure = messageOf(error);
    this.update();
  }

  notify(notice: Message): void {
    if (!this.notices.some((other) => isSame(other, notice))) this.notices = [...this.notices, notice];
    this.update();
  }

  /** Counts as work in progress until the promise settles. */
  async track(work: Promise<unknown>): Promise<void> {
    const wasIdle = this.busy++ === 0;
    if (wasIdle) this.dispatchEvent(new Event('state'));
    await work.catch(() => {});
    // Views start follow-up work as they render, so idleness is judged only after that.
    await new Promise((resolve) => setTimeout(resolve));
    if (--this.busy > 0) return;
    this.flushDrag();
    this.dispatchEvent(new Event('state'));
  }

  update(): void {
    this.dispatchEvent(new Event('update'));
  }

  dispose(): void {
    this.endDrag();
    this.engine.dispose();
  }

  private beginGesture(): void {
    this.gestures++;
    this.welcomes = false;
  }

  private apply(changes: Changes): boolean {
    const reading = read(this.run?.link ?? '', changes);
    if ('error' in reading) {
      this.refusal = { key: Object.keys(changes)[0] ?? '', message: reading.error.message };
      this.update();
      return false;
    }
    // On a phone, one digit too many can end the tab.
    if (countsAsPeople(reading.run.country) > this.allowedPeople && isShortOfMemory()) {
      this.askAboutSize(reading.run, this.run);
      return false;
    }
    this.allowUpTo(reading.run);
    this.show(reading.run);
    return true;
  }

  private show(run: Run): void {
    if (run.country.key !== this.run?.country.key) this.engine.trimResults();
    if (this.failure) this.epoch++;
    this.run = run;
    this.notices = run.notices;
    this.blocker = this.failure = this.refusal = undefined;
    this.settle();
  }

  private allowUpTo({ country }: Run): void {
    this.allowedPeople = Math.max(this.allowedPeople, countsAsPeople(country));
  }

  private askAboutSize(run: Run, before?: Run): void {
    const { people, ties } = run.country;
    const isDense = countsAsPeople(run.country) > people;
    const message = isDense
      ? coded('large.ties', { people, ties: Math.round(ties) })
      : coded('large.people', { people });
    this.block({ kind: 'size', message, run, before });
  }

  private block(blocker: Blocker): void {
    this.blocker = blocker;
    this.fingerprint = undefined;
    this.update();
  }

  private settle(): void {
    void this.track(Promise.resolve());
    this.update();
  }

  private endDrag(): Changes | undefined {
    const { dragged } = this;
    clearTimeout(this.dragTimer);
    this.dragged = this.dragTimer = undefined;
    return dragged;
  }

  private flushDrag(): void {
    const dragged = this.endDrag();
    if (dragged) this.apply(dragged);
  }
}
