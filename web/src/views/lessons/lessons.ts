// <sscn-lessons>: the list of lessons, and the way from one step to the next.

import { nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Run } from '../../../wasm/sscn.js';
import { variant } from '../../engine/core.js';
import { withTowns } from '../../engine/towns.js';
import { t } from '../../language/words.js';
import { LESSONS } from '../../lessons/index.js';
import type { Lesson, Step } from '../../lessons/lesson.js';
import { shareable } from '../../ui/address.js';
import { html } from '../../ui/html.js';

import { icon } from '../../ui/icons.js';
import { NO_MOVES } from '../../ui/moves.js';
import { define, Job, View } from '../../ui/view.js';
import { lessonRun } from './lesson-run.js';
import '../../map-views/country.js';
import './step.js';

const titleOf = ({ name }: Lesson) => t(`lesson-${name}`);

class Lessons extends View {
  static override properties = { run: { attribute: false } };
  declare run: Run;
  /** Whether the reader came here by a click, so that the keyboard's focus should follow. */
  private navigated = false;

  /** A step can be drawn only once the towns of its world have come. */
  private readonly towns = new Job(this, () => {
    const { step } = this;
    return step && [step.message, () => withTowns(() => lessonRun(this.run, step.settings))];
  });

  private get lesson(): Lesson | undefined {
    return LESSONS.find(({ name }) => name === this.run.scenario.lesson);
  }

  private get step(): Step | undefined {
    return this.lesson?.steps[this.run.scenario.step - 1];
  }

  private linkTo(lesson: Lesson | undefined, step: number, contents: unknown, style = '', label?: string) {
    const changes = { lesson: lesson?.name ?? null, step, ...NO_MOVES, level: null, sender: null, target: null };
    const go = (event: MouseEvent) => {
      if (event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      this.navigated = true;
      this.session.change(changes);
    };
    const isHere = style === 'dot' && step === this.run.scenario.step;
    return html`
      <a
        class=${style || 'plain'}
        href=${shareable(variant(this.run, changes).link)}
        aria-label=${label ?? nothing}
        aria-current=${isHere ? 'step' : nothing}
        @click=${go}
      >
        ${contents}
      </a>
    `;
  }

  private list(problem?: string) {
    const item = (lesson: Lesson) => html`
      <li>
        ${this.linkTo(
          lesson,
          1,
          html`
            <span class="number">${LESSONS.indexOf(lesson) + 1}</span>
            <span>
              <b>${titleOf(lesson)}</b>
              <br />
              ${t(`lesson-${lesson.name}.blurb`)}
            </span>
          `,
        )}
      </li>
    `;
    const core = LESSONS.filter(({ isCore }) => isCore);
    return html`
      <div class="split">
        <sscn-country class="map-view" .run=${lessonRun(this.run)}></sscn-country>
        <div class="panel stack">
          ${problem ? html`<p class="notice">${problem}</p>` : ''}
          <div>
            <h2 class="title">${t('page-tagline')}</h2>
            <p class="lede">${t('lessons.lede', { lessons: core.length })}</p>
          </div>
          <ol class="lesson-list" aria-label=${t('lessons.course')}>
            ${core.map(item)}
          </ol>
          <div>
            <h3>${t('lessons.more')}</h3>
            <p class="help">${t('lessons.more-help')}</p>
          </div>
          <ol class="lesson-list optional" aria-label=${t('lessons.optional')}>
            ${LESSONS.filter(({ isCore }) => !isCore).map(item)}
          </ol>
          <p class="for-teachers">
            <button @click=${() => this.session.change({ view: 'class', lesson: null, step: null })}>
              ${t('lessons.for-teachers')}
            </button>
          </p>
        </div>
      </div>
    `;
  }

  private navigation(lesson: Lesson, step: number) {
    // An embedded lesson stays within itself, and the course ends before the optional lessons.
    const series =
      this.run.scenario.show === 'all' ? LESSONS.filter(({ isCore }) => isCore === lesson.isCore) : [lesson];
    const neighbour = (offset: number) => series[series.indexOf(lesson) + offset];
    const [earlier, later] = [neighbour(-1), neighbour(1)];
    const back =
      step > 1
        ? this.linkTo(lesson, step - 1, t('steps.back'), 'button')
        : earlier && this.linkTo(earlier, earlier.steps.length, t('steps.back'), 'button');
    const onward = (to: Lesson | undefined, toStep: number, label: string) =>
      this.linkTo(to, toStep, html`${label}${icon('on')}`, 'button primary');
    const finish = this.run.scenario.show === 'all' ? onward(undefined, 1, t('steps.finish')) : undefined;
    const next =
      step < lesson.steps.length
        ? onward(lesson, step + 1, t('steps.next'))
        : later
          ? onward(later, 1, t('steps.next-lesson'))
          : finish;
    const dots =
      lesson.steps.length > 1
        ? lesson.steps.map(({ message }, index) =>
            this.linkTo(lesson, index + 1, '', 'dot', t('step-named', { step: index + 1, title: t(message) })),
          )
        : '';
    return html`
      <nav class="steps" aria-label=${t('steps')}>
        ${back ?? html`<span></span>`}
        <div>${dots}</div>
        ${next ?? html`<span></span>`}
      </nav>
    `;
  }

  override render() {
    const { lesson: name, step: number, show } = this.run.scenario;
    const { lesson, step } = this;
    if (!lesson) return this.list(name && t('lessons-unknown', { name }));
    if (!step)
      return this.list(
        t('lessons-no-step', { setting: `step=${number}`, title: titleOf(lesson), last: lesson.steps.length }),
      );
    if (!this.towns.current) return nothing;
    const all = show === 'all' ? html`${this.linkTo(undefined, 1, t('lessons.all'))} · ` : '';
    const place = [all, t('lesson-named', { number: LESSONS.indexOf(lesson) + 1, title: titleOf(lesson) })];
    return keyed(
      step,
      html`
        <sscn-step
          class="split"
          .run=${this.run}
          .step=${step}
          .place=${place}
          .navigation=${this.navigation(lesson, number)}
          .takesFocus=${this.navigated}
        ></sscn-step>
      `,
    );
  }
}

define('sscn-lessons', Lessons);
