// What a run's results are set beside: the pinned run, or else the run before the reader's last change.

import { nothing, type ReactiveController } from 'lit';
import type { Report, Run } from '../../../wasm/sscn.js';
import { read, variant } from '../../engine/core.js';
import { withTowns } from '../../engine/towns.js';
import { t } from '../../language/words.js';
import { html } from '../../ui/html.js';
import { icon } from '../../ui/icons.js';
import { differences } from '../../ui/settings-text.js';
import { Job, type View } from '../../ui/view.js';

interface Finished {
  run: Run;
  report: Report;
}

const MAX_DIFFERENCES = 3;

/** The run's link without the keys that are at their defaults. */
function shortLink(run: Run): string {
  const whole = variant(run.resultKey, { sender: null, target: null, vary: null, seeds: null }).link;
  const without = (link: string, pair: string) => link.replace(`&${pair}`, '');
  const shorter = (link: string, pair: string) => {
    const reading = read(without(link, pair));
    return 'run' in reading && reading.run.link === whole ? without(link, pair) : link;
  };
  return whole.split('&').slice(1).reduce(shorter, whole).slice(1);
}

function runOf(pin: string): Run | null {
  const reading = read(pin);
  return 'run' in reading ? variant(reading.run.resultKey, {}) : null;
}

export class Comparison implements ReactiveController {
  private latest?: Finished;
  private before?: Finished;
  private gesture = -1;
  /** `null` if the pinned link is broken. */
  private readonly pinnedRun: Job<Run | null>;
  private readonly pinnedReport: Job<Finished>;

  constructor(private readonly host: View & { run: Run }) {
    host.addController(this);
    this.pinnedRun = new Job(host, () => {
      const { pin } = host.run.scenario;
      return pin ? [pin, () => withTowns(() => runOf(pin))] : undefined;
    });
    this.pinnedReport = new Job(host, () => {
      const run = this.pinnedRun.current;
      if (!run || !host.session.allows(run)) return undefined;
      return [
        run.link,
        async (signal) => ({ run, report: (await host.session.engine.report(run.link, signal)).result }),
      ];
    });
  }

  /** Takes each finished result. */
  record(report: Report): void {
    this.latest = { run: this.host.run, report };
  }

  hostUpdate(): void {
    const { run, session } = this.host;
    if (this.gesture !== session.gestures && this.latest && differences(this.latest.run, run).length)
      [this.before, this.gesture] = [this.latest, session.gestures];
  }

  private get pinned(): boolean {
    return Boolean(this.host.run.scenario.pin);
  }

  private get other(): Finished | undefined {
    const other = this.pinned ? this.pinnedReport.current : this.before;
    const isComparable = other?.run.scenario.process === this.host.run.scenario.process;
    return other && isComparable && differences(other.run, this.host.run).length ? other : undefined;
  }

  get report(): Report | undefined {
    return this.other?.report;
  }

  private words(): string {
    const { run, session } = this.host;
    const other = this.pinned ? this.pinnedRun.current : this.other?.run;
    if (!other) return other === null ? t('pin-broken') : '';
    if (!session.allows(other)) return t('pin-too-large');
    const changed = differences(other, run);
    const settings = [...changed.slice(0, MAX_DIFFERENCES), ...(changed.length > MAX_DIFFERENCES ? ['…'] : [])];
    if (!changed.length) return t('pin-unchanged');
    return t(this.pinned ? 'pin-differences' : 'before-differences', { settings });
  }

  /** Says what the comparison is with, and offers to pin this run. */
  line(offersPin: boolean) {
    const { run, session } = this.host;
    const toggle = () => session.change({ pin: this.pinned ? null : shortLink(run) });
    const button = html`<button @click=${toggle}>${icon('pin')}${this.pinned ? t('unpin') : t('pin')}</button>`;
    return html`
      <div class="compared quiet">
        <p class="earlier ${this.other ? 'keyed' : ''}">${this.words()}</p>
        ${offersPin ? button : nothing}
      </div>
    `;
  }
}
