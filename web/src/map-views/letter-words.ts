// A letter's journey in words and tables.

import type { ContactList, Journey, Overview, Person } from '../../wasm/sscn.js';
import { t } from '../language/words.js';
import { distance, fixed } from '../ui/format.js';
import { html } from '../ui/html.js';
import { nameOf } from '../ui/names.js';
import { rich } from '../ui/rich.js';
import { dataTable } from '../ui/table.js';

const TOP_CONTACTS = 4;

type Unit = Overview['unit'] | undefined;

const distanceOf = (person: Person, unit: Unit) => distance(person.distance, unit);

/** How the letter ended and why. */
export function ending({ outcome, path, shortest, target }: Journey, unit: Unit, withShortest: boolean) {
  if (outcome === 'delivered' && path.length === 1) return rich('letter-at-home');
  const last = path.at(-1) ?? target;
  const words = rich(`letter-${outcome}`, {
    hops: path.length - 1,
    name: nameOf(last),
    distance: distanceOf(last, unit),
  });
  const best = shortest.length ? t('letter-shortest', { hops: shortest.length - 1 }) : t('letter-no-chain');
  return withShortest ? html`${words} ${best}` : words;
}

export function holderSentence(holder: Person, hop: number, unit: Unit) {
  const values = {
    name: nameOf(holder),
    city: holder.city ?? 0,
    contacts: holder.degree,
    distance: distanceOf(holder, unit),
  };
  return html`<b>${hopHeading(hop)}</b> ${t('letter-holder', values)}`;
}

export const hopHeading = (hop: number) => (hop ? t('letter-hop', { hop }) : t('letter-start'));

/** The holder's best contacts, with each score split into its two terms. */
export function scoreTable({ contacts }: ContactList, next: Person | undefined) {
  const rows = contacts.slice(0, TOP_CONTACTS).map(({ person, nearness, connections }) => {
    const name = person.id === next?.id ? html`<b>→ ${nameOf(person)}</b>` : nameOf(person);
    return Number.isFinite(nearness)
      ? [name, fixed(nearness, 3), fixed(connections, 3), html`<b>${fixed(nearness + connections, 3)}</b>`]
      : [name, '∞', fixed(connections, 3), '∞'];
  });
  const head = [t('scores.contact'), t('scores.distance'), t('scores.degree'), t('scores.total')];
  return html`
    <div class="scores">
      ${dataTable(t('scores'), head, rows)}
      <p class="help">${t('scores.help')}</p>
    </div>
  `;
}
