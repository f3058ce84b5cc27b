// A letter's journey in words and tables.
import { html } from 'lit';
import type { ContactList, Journey, Overview, Person } from '../../../wasm/sscn.js';
import { count, distance, fixed, placeOf, plural } from '../../ui/format.js';
import { nameOf } from '../../ui/names.js';
import { dataTable } from '../../ui/table.js';

const TOP_CONTACTS = 4;

type Unit = Overview['unit'] | undefined;

const distanceOf = (person: Person, unit: Unit) => distance(person.distance, unit);

/** How the letter ended and why, as a headline and a detail. */
export function ending({ outcome, path, shortest }: Journey, unit: Unit, withShortest: boolean): [string, string] {
  const hops = plural(path.length - 1, 'hop');
  const last = path.at(-1);
  const who = last ? nameOf(last) : '';
  const best = !withShortest
    ? ''
    : shortest.length
      ? `The shortest path has ${count(shortest.length - 1)}.`
      : 'No chain of contacts joins these two.';
  if (outcome === 'delivered')
    return path.length === 1 ? ['No journey needed.', 'The sender is the target.'] : [`Delivered in ${hops}.`, best];
  const [headline, reason] = {
    stuck: ['Stuck', `${who}, ${last ? distanceOf(last, unit) : ''} from the target, knows nobody better placed.`],
    loop: ['In a loop', `It came back to ${who}, who would send it the same way again.`],
    dropped: ['Dropped', `${who} did not bother to pass it on.`],
    expired: ['Given up', 'It was still wandering.'],
  }[outcome];
  return [`${headline} after ${hops}.`, `${reason} ${best}`];
}

export function holderSentence(holder: Person, hop: number, unit: Unit): [string, string] {
  return [
    hop ? `Hop ${hop}.` : 'The start.',
    `${nameOf(holder)}, in ${placeOf(holder)}, has ${plural(holder.degree, 'contact')} and lives ${distanceOf(holder, unit)} from the target.`,
  ];
}

export const pathTable = (path: Person[], unit: Unit) =>
  dataTable(
    'Everyone who held the letter',
    ['Hop', 'Holder', 'Lives in', 'Contacts', 'Distance'],
    path.map((person, hop) => [
      String(hop),
      nameOf(person),
      placeOf(person),
      count(person.degree),
      distanceOf(person, unit),
    ]),
    'long',
  );

/** The holder's best contacts, with each score split into its two terms. */
export function scoreTable({ contacts }: ContactList, next: Person | undefined) {
  const rows = contacts.slice(0, TOP_CONTACTS).map(({ person, nearness, connections }) => {
    const name = person.id === next?.id ? html`<b>→ ${nameOf(person)}</b>` : nameOf(person);
    return Number.isFinite(nearness)
      ? [name, fixed(nearness, 3), fixed(connections, 3), html`<b>${fixed(nearness + connections, 3)}</b>`]
      : [name, '∞', fixed(connections, 3), '∞'];
  });
  return html`
    <div class="scores">
      ${dataTable('Scores of the best contacts', ['Contact', 'Distance term', '+ Degree term', '= Score'], rows)}
      <p class="help">
        λ × how much nearer they live, plus (1 − λ) × how much better connected they are. The best score above 1 gets
        the letter.
      </p>
    </div>
  `;
}
