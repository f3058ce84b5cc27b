// The typed client through which views get everything that is computed.
import {
  type Draft,
  type Figure,
  type ImportAttempt,
  type ImportOptions,
  type Lab,
  type Layer,
  type PlannedTask,
  type Report,
  ResultCache,
  type Run,
} from '../../wasm/sscn.js';
import { loadFullResultCache } from './core.js';
import { type Api, Crash, type Dataset, Hand } from './hand.js';
import { Pool } from './pool.js';
import type { Question, Scene, Tones } from './worker.js';

type AfterSettings<T> = T extends [unknown, ...infer Rest] ? Rest : never;

/** A result so far, and the share of its work that is done. */
export interface Growing<T> {
  result: T;
  done: number;
}

/** Findings are kept so that going back to a setting is instant, but not without end. */
const MOST_FINDINGS = 4000;
const REDRAW_MS = 250;

export class Engine {
  private readonly pool: Pool;
  private notebook = new ResultCache();
  private figureBook?: ResultCache;

  constructor(listener: ConstructorParameters<typeof Pool>[0]) {
    this.pool = new Pool(listener);
  }

  get dataset(): Dataset | undefined {
    return this.pool.dataset;
  }

  /** Makes these files the network of `model=imported`. */
  adopt(dataset: Dataset): void {
    this.pool.dataset = dataset;
    this.forget();
  }

  private forget(): void {
    this.notebook = new ResultCache(this.dataset?.people);
    this.figureBook = undefined;
  }

  private async fullNotebook(): Promise<ResultCache> {
    const FullNotebook = await loadFullResultCache();
    this.figureBook ??= new FullNotebook(this.dataset?.people);
    return this.figureBook;
  }

  /** Reads files in a worker of their own, so that nothing in them can disturb the current run. */
  async tryImport(files: File[], options: ImportOptions, signal: AbortSignal): Promise<ImportAttempt> {
    const hand = new Hand(true);
    signal.addEventListener('abort', () => hand.end(signal.reason));
    try {
      return await hand.call((api) => api.import(files, options));
    } catch (error) {
      throw error instanceof Crash
        ? new Error('There is not enough memory here for these files. The sscn command takes larger ones.')
        : error;
    } finally {
      hand.end(new Crash());
    }
  }

  private query<T>(run: Run, signal: AbortSignal, work: (api: Api) => Promise<T>, writesFiles = false): Promise<T> {
    return this.pool.submit({
      work,
      country: { ...run.country, people: run.country.people || (this.dataset?.people ?? 0) },
      rank: -1,
      signal,
      writesFiles,
    });
  }

  ask<Name extends Question>(
    run: Run,
    signal: AbortSignal,
    question: Name,
    ...args: AfterSettings<Parameters<Lab[Name]>>
  ) {
    return this.query(run, signal, (api) => api.ask(question, [run.settings, ...args])) as Promise<
      ReturnType<Lab[Name]>
    >;
  }

  /** A sender and a target, different at each call. */
  randomPair(run: Run, signal: AbortSignal): Promise<[number, number]> {
    return this.ask(run, signal, 'randomPair', 1 + Math.floor(Math.random() * 1e9));
  }

  scene(run: Run, layer: Layer, signal: AbortSignal): Promise<Scene> {
    return this.query(run, signal, (api) => api.scene(run.settings, layer));
  }

  paint(run: Run, layer: Layer, signal: AbortSignal): Promise<Tones> {
    return this.query(run, signal, (api) => api.paint(run.settings, layer));
  }

  export(run: Run, format: string, signal: AbortSignal): Promise<Blob> {
    return this.query(run, signal, (api) => api.export(run.link, format), true);
  }

  report(link: string, signal: AbortSignal, show?: (partial: Growing<Report>) => void): Promise<Growing<Report>> {
    return this.study(this.notebook, (notebook, withTasks) => notebook.run(link, withTasks), signal, show);
  }

  async figure(
    name: string,
    link: string,
    signal: AbortSignal,
    show?: (partial: Growing<Figure>) => void,
  ): Promise<Growing<Figure>> {
    return this.study(
      await this.fullNotebook(),
      (notebook, withTasks) => notebook.figure(name, link, withTasks),
      signal,
      show,
    );
  }

  /** What is known of a figure so far. A sweep gives one row for each finished run. */
  async figureCsv(name: string, link: string): Promise<string> {
    const notebook = await this.fullNotebook();
    return name === 'sweep' ? notebook.sweepCsv(link) : notebook.figureCsv(name, link);
  }

  /** One run's results, as a row of a sweep. */
  async resultsCsv(link: string, signal: AbortSignal): Promise<string> {
    const notebook = await this.fullNotebook();
    await this.study(notebook, (_, withTasks) => notebook.run(link, withTasks), signal);
    return notebook.sweepCsv(link);
  }

  /** Asks the core what a study still needs, has the workers do it, and shows the result as it grows. */
  private async study<T>(
    notebook: ResultCache,
    draft: (notebook: ResultCache, withTasks: boolean) => Draft<T>,
    signal: AbortSignal,
    show?: (partial: Growing<T>) => void,
  ): Promise<Growing<T>> {
    const growing = ({ result, left, total }: Draft<T>) => ({ result, done: total ? 1 - left / total : 1 });
    const plan = draft(notebook, true);
    if (plan.left === 0) return growing(plan);
    let nextRedraw = 0;
    let left = plan.left;
    const failed = new AbortController();
    const either = AbortSignal.any([signal, failed.signal]);
    const perform = async ({ task, country, measurement: topic, priority: rank }: PlannedTask) => {
      const work = (api: Api) => api.ask('perform', [task]);
      notebook.record(task, await this.pool.submit({ work, country, topic, rank, signal: either }));
      const start = performance.now();
      if (--left === 0 || !show || start < nextRedraw || either.aborted) return;
      show(growing(draft(notebook, false)));
      // A large study is slow to draft, and must not take the main thread over.
      nextRedraw = start + Math.max(REDRAW_MS, 20 * (performance.now() - start));
    };
    try {
      await Promise.all(plan.tasks.map(perform));
      return growing(draft(notebook, false));
    } finally {
      failed.abort();
    }
  }

  /** Forgets old findings if there are many. Call it only when every result on show is about to be replaced. */
  tidy(): void {
    if (this.notebook.size + (this.figureBook?.size ?? 0) > MOST_FINDINGS) this.forget();
  }

  dispose(): void {
    this.pool.dispose();
  }
}
