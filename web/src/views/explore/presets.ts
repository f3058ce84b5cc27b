// The paper's stages, one click each.

import type { Run } from '../../../wasm/sscn.js';
import type { CodeWithoutValues } from '../../base/message.js';
import type { Changes } from '../../engine/core.js';
import type { Session } from '../../engine/session.js';
import { t } from '../../language/words.js';
import { html } from '../../ui/html.js';

const preset = (model: string, q: number, eps: number, lambda = 1): Changes => ({
  model,
  q,
  eps,
  lambda,
  strategy: 'mixed',
  colleagues: 0,
});

const PRESETS: [CodeWithoutValues, Changes][] = [
  ['preset-baseline', preset('baseline', 0, 0)],
  ['preset-tree', preset('revised', 0, 0)],
  ['preset-neighbours', preset('revised', 5, 0)],
  ['preset-relocations', preset('revised', 5, 0.05)],
  ['preset-mixed', preset('revised', 5, 0.05, 0.998)],
];

export function presets(session: Session, { scenario }: Run) {
  if (!PRESETS.some(([, { model }]) => model === scenario.model)) return '';
  const button = ([label, changes]: (typeof PRESETS)[number]) => {
    const isOn = Object.entries(changes).every(([key, value]) => scenario[key as keyof typeof scenario] === value);
    const elsewhere: Changes =
      changes.model === scenario.model ? {} : { from: null, to: null, sender: null, target: null, origin: null };
    return html`<button aria-pressed=${isOn} @click=${() => session.change({ ...changes, ...elsewhere })}>
      ${t(label)}
    </button>`;
  };
  return html`
    <div class="chips" role="group" aria-label=${t('presets')}>
      <span class="eyebrow">${t('presets')}</span>
      ${PRESETS.map(button)}
    </div>
  `;
}
