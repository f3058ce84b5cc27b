// <sscn-sweep>: choosing what a sweep varies.

import type { Parameter, Run } from '../../../wasm/sscn.js';
import { declarations, offersOf } from '../../engine/core.js';
import type { Session } from '../../engine/session.js';
import { settingName } from '../../language/names.js';
import { say, t } from '../../language/words.js';
import { enteredValue } from '../../ui/events.js';
import { html } from '../../ui/html.js';
import { define, View } from '../../ui/view.js';

function sweepSettings(session: Session, run: Run) {
  const [{ scenario }, { active, sweeps }] = [run, offersOf(run)];
  const [varied, firstValues] = [scenario.vary?.key ?? '', new Map(sweeps)];
  const offered = declarations().parameters.filter(({ key }) => key === varied || firstValues.has(key));
  const option = (entry: Parameter) => {
    const [{ key, symbol }, name] = [entry, settingName(entry)];
    return html`<option value=${key} .selected=${key === varied}>
      ${symbol ? t('with-symbol', { name, symbol }) : name}
    </option>`;
  };
  const vary = (key: string, values = firstValues.get(key)) => session.change({ vary: `${key}=${values}` });
  const process = html`<sscn-control class="as-field" key="process" .run=${run}></sscn-control>`;
  const refusal = session.refusal?.key === 'vary' ? say(session.refusal.message) : undefined;
  return html`
    <label class="field">
      ${t('sweep-parameter')}
      <select @change=${(event: Event) => vary(enteredValue(event))}>
        ${varied ? '' : html`<option selected disabled>${t('sweep-parameter.none')}</option>`} ${offered.map(option)}
      </select>
    </label>
    <label class="field">
      ${t('sweep-values')}
      <input
        spellcheck="false"
        dir="ltr"
        ?disabled=${!varied}
        aria-invalid=${Boolean(refusal)}
        .value=${scenario.vary?.written ?? ''}
        @change=${(event: Event) => vary(varied, enteredValue(event))}
      />
      <span class="help ${refusal ? 'refusal' : ''}" role="status"> ${refusal ?? t('sweep-values.help')} </span>
    </label>
    <sscn-control key="seeds" .run=${session.run}></sscn-control>
    ${active.includes('process') ? process : ''}
  `;
}

class Sweep extends View {
  static override properties = { run: { attribute: false } };
  declare run: Run;

  override render() {
    return sweepSettings(this.session, this.run);
  }
}

define('sscn-sweep', Sweep);
