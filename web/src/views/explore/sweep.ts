// Choosing what a sweep varies.
import { html } from 'lit';
import type { Parameter, Run } from '../../../wasm/sscn.js';
import { catalogue, isAmerica, optionsOf, parameter } from '../../engine/core.js';
import type { Session } from '../../engine/session.js';
import { enteredValue } from '../../ui/events.js';

/** Where a sweep starts when its parameter is picked. A choice takes all its options that can be run. */
function firstValues(key: string): string {
  const words = optionsOf(key).map(({ word }) => word);
  return parameter(key)?.sweep || words.filter((word) => !['none', 'imported', 'america'].includes(word)).join();
}

export const firstSweep = (run: Run) =>
  isAmerica(run)
    ? { vary: `acquaintances=${firstValues('acquaintances')}`, seeds: null }
    : { vary: `eps=${firstValues('eps')}`, seeds: '1..3' };

export function sweepSettings(session: Session, { scenario, activeKeys }: Run) {
  const varied = scenario.vary?.key ?? '';
  // No other model could take America's towns.
  const isActive = (key: string) => activeKeys.includes(key) && !(key === 'model' && scenario.model === 'america');
  const offered = catalogue().parameters.filter(
    ({ key, group }) => key === varied || (group !== 'page' && firstValues(key) && isActive(key)),
  );
  const option = ({ key, name, symbol }: Parameter) => html`
    <option value=${key} .selected=${key === varied}>${symbol ? `${name}, ${symbol}` : name}</option>
  `;
  const vary = (key: string, values = firstValues(key)) => session.change({ vary: `${key}=${values}` });
  const refusal = session.refusal?.key === 'vary' ? session.refusal.message : undefined;
  return html`
    <label class="field">
      Parameter to vary
      <select @change=${(event: Event) => vary(enteredValue(event))}>
        ${varied ? '' : html`<option selected disabled>Choose one</option>`} ${offered.map(option)}
      </select>
    </label>
    <label class="field">
      Values
      <input
        spellcheck="false"
        ?disabled=${!varied}
        aria-invalid=${Boolean(refusal)}
        .value=${scenario.vary?.written ?? ''}
        @change=${(event: Event) => vary(varied, enteredValue(event))}
      />
      <span class="help ${refusal ? 'refusal' : ''}" role="status">
        ${refusal ?? 'A list such as 0,0.05,0.1, or first..last:step.'}
      </span>
    </label>
    <sscn-control key="seeds" .run=${session.run}></sscn-control>
    ${isActive('process') ? html`<sscn-control class="as-field" key="process" .run=${session.run}></sscn-control>` : ''}
  `;
}
