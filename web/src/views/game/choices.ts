// The people to whom the player can pass the letter.
import { t } from '../../language/words.js';
import { distance } from '../../ui/format.js';
import { html } from '../../ui/html.js';
import type { Position, Someone } from './worlds.js';

/** Whoever knows this many people, and twice as many as most who are shown, stands out. */
const HUB = 8;

/** By how far from the target they live, as a share of how far the holder does. */
const PROGRESS = [
  [0.5, 'choice-much-nearer'],
  [0.98, 'choice-nearer'],
  [1, 'choice-shade-nearer'],
  [2, 'choice-step-back'],
] as const;

export const progressOf = (person: Someone, holder: Someone) =>
  t(PROGRESS.find(([below]) => person.distance < below * holder.distance)?.[1] ?? 'choice-much-further');

export function choices(
  { path, offered, target }: Position,
  choose: (person: Someone) => void,
  consider: (person?: Someone) => void,
) {
  const holder = path.at(-1) ?? target;
  const usual =
    offered.map(({ degree = 0 }) => degree).sort((a, b) => a - b)[Math.floor((offered.length - 1) / 2)] ?? 0;
  const details = (person: Someone) => {
    const { degree, oldHome } = person;
    const move = oldHome && t('choice-mover', { distance: distance(oldHome.distance) });
    const isHub = (degree ?? 0) >= Math.max(HUB, 2 * usual);
    return html`
      <small class=${person.distance < holder.distance ? 'nearer' : ''}>
        ${t('labelled', { label: progressOf(person, holder), value: distance(person.distance) })}
      </small>
      <small class=${isHub ? 'hub' : ''}>${degree ? t('choice-knows', { contacts: degree }) : person.place}</small>
      ${move ? html`<small class="mover">${move}</small>` : ''}
      ${path.some(({ id }) => id === person.id) ? html`<small>${t('choice-held')}</small>` : ''}
    `;
  };
  const card = (person: Someone) => html`
    <li>
      <button
        @click=${() => choose(person)}
        @focus=${() => consider(person)}
        @pointerenter=${() => consider(person)}
        @pointerleave=${() => consider()}
      >
        <svg viewBox="0 0 24 24" class="face tone-${person.id % 7}" aria-hidden="true">
          <circle cx="12" cy="8" r="4.5" />
          <path d="M3 23a9 9 0 0 1 18 0z" />
        </svg>
        <b>${person.name}</b>
        ${person.id === target.id ? html`<small class="hub">${t('choice-target')}</small>` : details(person)}
      </button>
    </li>
  `;
  return html`<ul class="choices" aria-label=${t('choices')}>
    ${offered.map(card)}
  </ul>`;
}
