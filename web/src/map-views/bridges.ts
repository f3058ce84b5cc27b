// The moves of some of those who moved house, to draw as bridges.

import type { Run } from '../../wasm/sscn.js';
import { t } from '../language/words.js';
import { lineKey } from '../map/legend.js';
import { TIE_STYLES } from '../map/palettes.js';
import { Job, type View } from '../ui/view.js';

/** All of them would hide the country. */
const ONE_IN = 25;
const MAX_DRAWN = 600;

export class Bridges {
  private readonly job: Job<Float32Array>;

  constructor(private readonly host: View & { run: Run; showsBridges?: boolean }) {
    this.job = new Job(host, () => {
      const { run, session } = host;
      const drawn = Math.min(MAX_DRAWN, Math.ceil(this.movers / ONE_IN));
      return host.showsBridges && drawn
        ? [run.country.key, (signal) => session.engine.ask(run, signal, 'moves', drawn)]
        : undefined;
    });
  }

  private get movers(): number {
    const { country, scenario } = this.host.run;
    return country.people * scenario.eps;
  }

  get moves(): Float32Array | undefined {
    return this.job.current;
  }

  key() {
    const share = this.moves?.length ? Math.round((4 * this.movers) / this.moves.length) : 0;
    return share ? lineKey(t('key-moves', { share }), TIE_STYLES.relocation.colour) : '';
  }
}
