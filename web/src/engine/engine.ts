// The typed client through which views get everything that is computed.

import {
  type Direction,
  type Draft,
  type Figure,
  type Lab,
  type Layer,
  type PlannedTask,
  type Report,
  ResultCache,
  type Run,
} from '../../wasm/sscn.js';
import { once } from '../base/once.js';
import { inEnglish } from '../language/english.js';
import { has } from './core.js';
import { type Dataset, networkOf } from './files.js';
import { MAP_PRIORITY, Pool, type PoolListener } from './pool.js';
import { type PartialResult, runStudy } from './study.js';
import { withTowns } from './towns.js';
import type { Question, Scene, Tones } from './worker.js';
import type { Api } from './worker-client.js';

type AfterSettings<T> = T extends [unknown, ...infer Rest] ? Rest : never;

/** Results are kept so that going back to a setting is instant, but not without end. */
const MAX_CACHED_RESULTS = 4000;
/** About as long as a slow phone takes to draw the page for the first time. */
const HEAD_START_MS = 500;

export class Engine {
  dataset?: Dataset;
  private readonly pool: Pool;
  private results = new ResultCache();
  private headStart?: Promise<unknown>;

  constructor(listener: PoolListener) {
    this.pool = new Pool(listener);
  }

  /** Makes these files the network of `model=imported`. Unless that is given, they are read when it is needed. */
  adopt(dataset: Dataset, network?: Blob): void {
    this.dataset = dataset;
    this.pool.imported = once(async () => network ?? networkOf(dataset));
    this.clearResults();
  }

  private clearResults(): void {
    this.results = new ResultCache(this.dataset?.people, this.dataset?.madeUpPlaces);
  }

  private query<T>(run: Run, signal: AbortSignal, work: (api: Api) => Promise<T>): Promise<T> {
    return this.pool.submit({
      work,
      country: { ...run.country, people: run.country.people || (this.dataset?.people ?? 0) },
      priority: MAP_PRIORITY,
      signal,
    });
  }

  ask<Name extends Question>(
    run: Run,
    signal: AbortSignal,
    question: Name,
    ...args: AfterSettings<Parameters<Lab[Name]>>
  ) {
    const work = (api: Api) => api.ask(question, [run.settings, ...args]);
    return this.query(run, signal, work) as Promise<ReturnType<Lab[Name]>>;
  }

  /** A sender and a target, different at each call. */
  randomPair(run: Run, signal: AbortSignal): Promise<[number, number]> {
    return this.ask(
      run,
      signal,
      has(run, 'storedTies') ? 'randomPair' : 'americanPair',
      1 + Math.floor(Math.random() * 1e9),
    );
  }

  scene(run: Run, layer: Layer, signal: AbortSignal): Promise<Scene> {
    return this.query(run, signal, (api) => api.scene(run.settings, layer));
  }

  paint(run: Run, layer: Layer, signal: AbortSignal): Promise<Tones> {
    return this.query(run, signal, (api) => api.paint(run.settings, layer));
  }

  export(run: Run, format: string, signal: AbortSignal): Promise<Blob> {
    return this.query(run, signal, (api) => api.export(run.link, format));
  }

  /** Gives the first worker a report's tasks in one message, as the page is about to be too busy to hand them out. */
  beginReport(run: Run): Promise<unknown> {
    const { results } = this;
    const begin = async () => {
      const all = results.run(run.link, true).tasks.map(({ task }) => task);
      // Letters without stored ties are slower, and best shared among workers, once there is a first estimate.
      const tasks = has(run, 'storedTies') ? all : all.slice(0, 1);
      const done = await this.query(run, new AbortController().signal, (api) => api.performFor(HEAD_START_MS, tasks));
      for (const [index, result] of done.entries()) if (tasks[index]) results.record(tasks[index], result);
    };
    // The report itself will meet the same error, and show it.
    this.headStart = begin().catch(() => {});
    return this.headStart;
  }

  async report(
    link: string,
    signal: AbortSignal,
    show?: (partial: PartialResult<Report>) => void,
  ): Promise<PartialResult<Report>> {
    const { headStart } = this;
    await headStart;
    this.headStart = undefined;
    const draft = (results: ResultCache, withTasks: boolean) => results.run(link, withTasks);
    return this.study(draft, signal, show, Boolean(headStart));
  }

  figure(
    name: string,
    link: string,
    signal: AbortSignal,
    show?: (partial: PartialResult<Figure>) => void,
  ): Promise<PartialResult<Figure>> {
    return withTowns(() => this.study((results, withTasks) => results.figure(name, link, withTasks), signal, show));
  }

  /** The link's letters in one direction. There are none if the country lacks its cities. */
  letters(link: string, signal: AbortSignal, show?: (partial: PartialResult<Direction | null>) => void) {
    return this.study((results, withTasks) => results.letters(link, withTasks), signal, show);
  }

  /** What is known of a figure so far. A sweep gives one row for each finished run. */
  figureCsv(name: string, link: string): string {
    const { results } = this;
    return name === 'sweep' ? results.sweepCsv(link) : results.figureCsv(name, link, (label) => inEnglish(label));
  }

  /** One run's results, as a row of a sweep. */
  async resultsCsv(link: string, signal: AbortSignal): Promise<string> {
    const { results } = this;
    await this.report(link, signal);
    return results.sweepCsv(link);
  }

  private study<T>(
    draft: (results: ResultCache, withTasks: boolean) => Draft<T>,
    signal: AbortSignal,
    show?: (partial: PartialResult<T>) => void,
    showsAtOnce = false,
  ): Promise<PartialResult<T>> {
    const { results } = this;
    const perform = async ({ task, ...scheduling }: PlannedTask, signal: AbortSignal) => {
      const work = (api: Api) => api.perform(task);
      results.record(task, await this.pool.submit({ ...scheduling, work, signal }));
    };
    return runStudy({ draft: (withTasks) => draft(results, withTasks), perform }, signal, show, showsAtOnce);
  }

  /** Forgets old results if there are many. Call it only when every result on show is about to be replaced. */
  trimResults(): void {
    if (this.results.size > MAX_CACHED_RESULTS) this.clearResults();
  }

  dispose(): void {
    this.pool.dispose();
  }
}
