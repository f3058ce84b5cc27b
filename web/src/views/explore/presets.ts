// The paper's stages, one click each.
import { html } from 'lit';
import type { Run } from '../../../wasm/sscn.js';
import type { Changes } from '../../engine/core.js';
import type { Session } from '../../engine/session.js';

const stage = (model: string, q: number, eps: number, lambda = 1): Changes => ({
  model,
  q,
  eps,
  lambda,
  strategy: 'mixed',
  colleagues: 0,
});

const PRESETS: Record<string, Changes> = {
  Baseline: stage('baseline', 0, 0),
  Tree: stage('revised', 0, 0),
  '+ Neighbours': stage('revised', 5, 0),
  '+ Relocations': stage('revised', 5, 0.05),
  'Mixed strategy': stage('revised', 5, 0.05, 0.998),
};

export function presets(session: Session, { scenario }: Run) {
  const button = ([label, changes]: [string, Changes]) => {
    const isOn = Object.entries(changes).every(([key, value]) => scenario[key as keyof typeof scenario] === value);
    const elsewhere: Changes =
      changes.model === scenario.model ? {} : { from: null, to: null, sender: null, target: null, origin: null };
    return html`<button aria-pressed=${isOn} @click=${() => session.change({ ...changes, ...elsewhere })}>
      ${label}
    </button>`;
  };
  return html`
    <div class="chips" role="group" aria-label="The model, stage by stage">
      <span class="eyebrow">The model, stage by stage</span>
      ${Object.entries(PRESETS).map(button)}
    </div>
  `;
}
