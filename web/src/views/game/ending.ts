// How a player's chain compares with the simple rules, and the route that they missed.
import { html } from 'lit';
import { count, distance, plural } from '../../ui/format.js';
import { dataTable } from '../../ui/table.js';
import type { Position, Rival, Someone } from './worlds.js';

const MAX_REASONS = 3;

function praise({ path, rivals }: Position): string {
  const rules = rivals.filter(({ isRule }) => isRule);
  const beaten = rules.filter((rule) => rule.outcome !== 'delivered' || rule.path.length > path.length).length;
  const isLevel = rules.every((rule) => rule.path.length >= path.length);
  if (rivals.some((rival) => rival.name === 'Shortest' && rival.path.length === path.length))
    return 'Nobody could have done better.';
  if (rules.length === 1)
    return beaten ? 'That beats the rule.' : isLevel ? 'That ties with the rule.' : 'The rule was quicker.';
  if (beaten) return beaten === 1 ? 'That beats one of the two rules.' : 'That beats both rules.';
  const ties = rules.some((rule) => rule.path.length === path.length);
  return ties ? 'That ties with one of the two rules.' : 'Both rules were quicker.';
}

function why(person: Someone, holder: Someone): string {
  const drawback = person.distance > holder.distance ? 'is a step back' : 'is not the nearest';
  if (person.reason === 'hub') return `${drawback}, but knows ${count(person.degree)} people.`;
  if (person.reason === 'mover')
    return `${drawback}, but still has friends ${distance(person.oldHome?.distance)} from the target.`;
  return `lives nearest the target, ${distance(person.distance)} from it.`;
}

function missedRoute({ path, missed, target }: Position) {
  if (!missed) {
    const arrived = path.at(-1)?.id === target.id;
    return html`<p>
      ${arrived ? 'That is as quick as weighing every clue would have been.' : 'No clue leads there.'}
    </p>`;
  }
  const route = [...path.slice(missed.hop, missed.hop + 1), ...missed.moves];
  const reasons = missed.moves.flatMap((person, step) => {
    const holder = route[step] ?? person;
    const isTelling = step === 0 || (person.reason ?? 'nearest') !== 'nearest';
    const reason = person.id === target.id ? 'is the target.' : why(person, holder);
    return isTelling ? [html`<li>${holder.name} knows <b>${person.name}</b>, who ${reason}</li>`] : [];
  });
  const start = missed.hop ? `branches off after hop ${missed.hop}` : 'branches off at the start';
  return html`
    <div class="missed">
      <p><b>The missed route</b> ${start}, and arrives in ${plural(missed.hop + missed.moves.length, 'hop')}.</p>
      <ul>
        ${reasons.slice(0, MAX_REASONS)}
      </ul>
    </div>
  `;
}

export const outcomeOf = ({ outcome }: Pick<Rival, 'outcome'>) =>
  outcome === 'delivered' ? 'Arrived' : outcome === 'loop' ? 'Went in a loop' : 'Got stuck';

export function verdict(position: Position) {
  const { path, target, goal } = position;
  const hops = plural(path.length - 1, 'hop');
  const shortfall = path.length - 1 > goal ? `, where the goal was ${goal}.` : '!';
  const headline =
    path.at(-1)?.id === target.id
      ? `Delivered in ${hops}${shortfall} ${praise(position)}`
      : `Given up after ${hops}. Most of Milgram’s letters ended this way too.`;
  return html`<p class="sentence ending" tabindex="-1">${headline}</p>
    ${missedRoute(position)}`;
}

export function comparison({ path, target, rivals }: Position, nickname: string) {
  const own = [html`<bdi>${nickname || 'The player'}</bdi>`, path.at(-1)?.id === target.id ? 'Arrived' : 'Gave up'];
  const rows = rivals.map((rival) => [rival.how, outcomeOf(rival), String(rival.path.length - 1)]);
  return dataTable(
    'The chain beside the others',
    ['Who', 'Outcome', 'Hops'],
    [[...own, String(path.length - 1)], ...rows],
  );
}
