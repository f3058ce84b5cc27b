// Choosing what a sweep varies.
import { html } from 'lit';
import type { Run } from '../../../wasm/sscn.js';
import { table } from '../../engine/core.js';
import type { Session } from '../../engine/session.js';
import { matters } from './settings.js';

/** Where a sweep starts when its parameter is picked. A parameter with words takes them all. */
const FIRST_VALUES: Record<string, string> = {
  n: '3200,6400,12800,25600,51200',
  r: '0.1..0.9:0.2',
  n0: '0,5,25,50,100',
  q: '0..10',
  eps: '0..0.2:0.025',
  grid: '100..400:100',
  founders: '1,2,5,10',
  alpha: '0..3:0.25',
  colleagues: '0..8:2',
  lambda: '0.96..1:0.004',
  dropout: '0..0.3:0.05',
  from: '1..5',
  to: '1..5',
  pairs: '100,1000,10000',
  beta: '0.1..0.6:0.1',
  gamma: '0.5..3:0.5',
  initial: '1,2,5,10,20',
  coverage: '0..0.3:0.05',
  horizon: '2..20:3',
};

export const FIRST_SWEEP = { vary: `eps=${FIRST_VALUES.eps}`, seeds: '1..3' };

export function sweepSettings(session: Session, { scenario }: Run) {
  const valuesOf = (key: string) => {
    const domain = table().parameters.find((entry) => entry.key === key)?.domain;
    return (
      FIRST_VALUES[key] ??
      (domain?.kind === 'choice'
        ? domain.options
            .map(({ word }) => word)
            .filter((word) => !['none', 'imported'].includes(word))
            .join()
        : '')
    );
  };
  const key = scenario.vary?.key ?? '';
  const offered = table().parameters.filter(
    (entry) => entry.key === key || (entry.group !== 'page' && valuesOf(entry.key) && matters(entry.key, scenario)),
  );
  const given = (event: Event) => (event.target as HTMLInputElement).value;
  const refusal = session.refusal?.key === 'vary' ? session.refusal.message : undefined;
  return html`
    <label class="field">Parameter to vary
      <select @change=${(event: Event) => session.change({ vary: `${given(event)}=${valuesOf(given(event))}` })}>
        ${key ? '' : html`<option selected disabled>Choose one</option>`}
        ${offered.map((entry) => html`<option value=${entry.key} .selected=${entry.key === key}>${entry.name}${entry.symbol ? `, ${entry.symbol}` : ''}</option>`)}
      </select></label>
    <label class="field">Values
      <input spellcheck="false" ?disabled=${!key} aria-invalid=${Boolean(refusal)} .value=${scenario.vary?.written ?? ''} @change=${(event: Event) => session.change({ vary: `${key}=${given(event)}` })} />
      <span class="help ${refusal ? 'refusal' : ''}" role="status">${refusal ?? 'A list such as 0,0.05,0.1, or first..last:step.'}</span></label>
    <sscn-control key="seeds" .run=${session.run}></sscn-control>
    <sscn-control class="as-field" key="process" .run=${session.run}></sscn-control>`;
}
