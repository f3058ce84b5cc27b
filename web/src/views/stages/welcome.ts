// What the bare page says first, under the map.
import { html } from 'lit';
import type { Run } from '../../../wasm/sscn.js';
import type { Session } from '../../engine/session.js';
import { count } from '../../ui/format.js';
import { icon, iconButton } from '../../ui/icons.js';

export function welcome(session: Session, { country }: Run) {
  const dismiss = () => {
    session.welcomes = false;
    session.update();
  };
  return html`
    <div class="bar welcome">
      <p>
        <b>Each dot is one of ${count(country.people)} people in a made-up country.</b>
        In 1967 Stanley Milgram found that a letter, passed from friend to friend, reaches a stranger in about six hops.
        Why so few?
      </p>
      <button class="primary" @click=${() => session.change({ view: 'lessons', lesson: 'village' })}>
        Start the first lesson${icon('on')}
      </button>
      ${iconButton('close', 'Dismiss', dismiss)}
    </div>
  `;
}
