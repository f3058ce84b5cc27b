// How a player's chain compares with the simple rules.
import { html } from 'lit';
import { plural } from '../../ui/format.js';
import { dataTable } from '../../ui/table.js';
import type { Position, Rival } from './game-worlds.js';

function praise({ path, rivals }: Position): string {
  const rules = rivals.filter(({ isBest }) => !isBest);
  const beaten = rules.filter((rule) => rule.outcome !== 'delivered' || rule.path.length > path.length).length;
  const isLevel =
    rules.some((rule) => rule.path.length === path.length) && rules.every((rule) => rule.path.length >= path.length);
  if (rivals.some((rival) => rival.isBest && rival.path.length === path.length))
    return 'Nobody could have done better.';
  if (rules.length === 1)
    return beaten ? 'That beats the rule.' : isLevel ? 'That ties with the rule.' : 'The rule was quicker.';
  if (beaten) return beaten === 1 ? 'That beats one of the two rules.' : 'That beats both rules.';
  return isLevel ? 'That ties with the better of the two rules.' : 'Both rules were quicker.';
}

export function comparison(position: Position) {
  const { path, target, rivals } = position;
  const [arrived, hops] = [path.at(-1)?.id === target.id, path.length - 1];
  const row = ({ how, outcome, path }: Rival) => [
    how,
    outcome === 'delivered' ? 'Arrived' : outcome === 'loop' ? 'Went in a loop' : 'Got stuck',
    String(path.length - 1),
  ];
  const rows = [['The player', arrived ? 'Arrived' : 'Gave up', String(hops)], ...rivals.map(row)];
  const ending = arrived
    ? `Delivered in ${plural(hops, 'hop')}! ${praise(position)}`
    : 'Many of Milgram’s letters ended this way too.';
  return html`
    <p class="sentence ending" tabindex="-1">${ending}</p>
    ${dataTable('Your chain beside the others', ['Who', 'Outcome', 'Hops'], rows)}
  `;
}
