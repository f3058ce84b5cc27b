// <sscn-lessons>: the list of lessons, and the way from one step to the next.
import { html, nothing } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Run } from '../../../wasm/sscn.js';
import { variant } from '../../engine/core.js';
import { LESSONS } from '../../lessons/index.js';
import type { Lesson } from '../../lessons/lesson.js';
import { shareable } from '../../ui/address.js';
import { plural } from '../../ui/format.js';
import { icon } from '../../ui/icons.js';
import { NO_MOVES } from '../../ui/moves.js';
import { define, View } from '../../ui/view.js';
import { lessonRun } from './lesson-run.js';
import '../stages/country.js';
import './step.js';

class Lessons extends View {
  static override properties = { run: { attribute: false } };
  declare run: Run;
  /** Whether the reader came here by a click, so that the keyboard's focus should follow. */
  private navigated = false;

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
              <b>${lesson.title}</b>
              <br />
              ${lesson.blurb}
            </span>
          `,
        )}
      </li>
    `;
    const core = LESSONS.filter(({ isCore }) => isCore);
    return html`
      <div class="split">
        <sscn-country class="stage" .run=${lessonRun(this.run)}></sscn-country>
        <div class="panel stack">
          ${problem ? html`<p class="notice">${problem}</p>` : ''}
          <div>
            <h2 class="title">Why is the world small?</h2>
            <p class="lede">
              ${plural(core.length, 'short lesson')} answer that, in about 20 minutes. No background needed: guess, try,
              and see.
            </p>
          </div>
          <ol class="lesson-list" aria-label="The course">
            ${core.map(item)}
          </ol>
          <div>
            <h3>If you want more</h3>
            <p class="help">How the made-up country is built, and what else it shows.</p>
          </div>
          <ol class="lesson-list optional" aria-label="Optional lessons">
            ${LESSONS.filter(({ isCore }) => !isCore).map(item)}
          </ol>
          <p class="for-teachers">
            <button @click=${() => this.session.change({ view: 'class', lesson: null, step: null })}>
              For teachers: collect a class’s results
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
        ? this.linkTo(lesson, step - 1, 'Back', 'button')
        : earlier && this.linkTo(earlier, earlier.steps.length, 'Back', 'button');
    const onward = (to: Lesson | undefined, toStep: number, label: string) =>
      this.linkTo(to, toStep, html`${label}${icon('on')}`, 'button primary');
    const finish = this.run.scenario.show === 'all' ? onward(undefined, 1, 'Finish') : undefined;
    const next =
      step < lesson.steps.length ? onward(lesson, step + 1, 'Next') : later ? onward(later, 1, 'Next lesson') : finish;
    const dots =
      lesson.steps.length > 1
        ? lesson.steps.map(({ title }, index) =>
            this.linkTo(lesson, index + 1, '', 'dot', `Step ${index + 1}: ${title}`),
          )
        : '';
    return html`
      <nav class="steps" aria-label="Steps">
        ${back ?? html`<span></span>`}
        <div>${dots}</div>
        ${next ?? html`<span></span>`}
      </nav>
    `;
  }

  override render() {
    const { lesson: name, step: number, show } = this.run.scenario;
    const lesson = LESSONS.find((entry) => entry.name === name);
    const step = lesson?.steps[number - 1];
    if (!lesson) return this.list(name && `There is no lesson called “${name}”.`);
    if (!step)
      return this.list(`step=${number} is not in “${lesson.title}”: step must be from 1 to ${lesson.steps.length}.`);
    const all = show === 'all' ? html`${this.linkTo(undefined, 1, 'All lessons')} · ` : '';
    const place = [all, `Lesson ${LESSONS.indexOf(lesson) + 1}: ${lesson.title}`];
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
