// What the bare page says first, under the map.

import type { Run } from '../../wasm/sscn.js';
import type { Session } from '../engine/session.js';
import { t } from '../language/words.js';
import { html } from '../ui/html.js';
import { icon, iconButton } from '../ui/icons.js';
import { rich } from '../ui/rich.js';

export function welcome(session: Session, { country }: Run) {
  const dismiss = () => {
    session.welcomes = false;
    session.update();
  };
  return html`
    <div class="bar welcome">
      <p>${rich('welcome', { people: country.people })}</p>
      <button class="primary" @click=${() => session.change({ view: 'lessons', lesson: 'village' })}>
        ${t('welcome.start')}${icon('on')}
      </button>
      ${iconButton('close', t('dismiss'), dismiss)}
    </div>
  `;
}
