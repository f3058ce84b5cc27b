// How a player's chain compares with the simple rules, and the route that they missed.
import { t } from '../../language/words.js';
import { distance } from '../../ui/format.js';
import { html } from '../../ui/html.js';
import { rich } from '../../ui/rich.js';
import { dataTable } from '../../ui/table.js';
import type { Position, Rival, Someone } from './worlds.js';

const MAX_REASONS = 3;

function praise({ path, rivals }: Position): string {
  const rules = rivals.filter(({ isRule }) => isRule);
  const beaten = rules.filter((rule) => rule.outcome !== 'delivered' || rule.path.length > path.length).length;
  const isLevel = rules.every((rule) => rule.path.length >= path.length);
  if (rivals.some((rival) => rival.kind === 'shortest' && rival.path.length === path.length)) return t('praise-best');
  if (rules.length === 1)
    return beaten ? t('praise-beats-rule') : isLevel ? t('praise-ties-rule') : t('praise-behind-rule');
  if (beaten) return beaten === 1 ? t('praise-beats-one') : t('praise-beats-both');
  const ties = rules.some((rule) => rule.path.length === path.length);
  return ties ? t('praise-ties-one') : t('praise-behind-both');
}

function why(person: Someone, holder: Someone, target: Someone) {
  const [names, isBack] = [{ holder: holder.name, name: person.name }, person.distance > holder.distance];
  if (person.id === target.id) return rich('missed-target', names);
  if (person.reason === 'hub')
    return rich(isBack ? 'missed-hub-back' : 'missed-hub', { ...names, contacts: person.degree ?? 0 });
  if (person.reason === 'mover')
    return rich(isBack ? 'missed-mover-back' : 'missed-mover', {
      ...names,
      distance: distance(person.oldHome?.distance),
    });
  return rich('missed-nearest', { ...names, distance: distance(person.distance) });
}

function missedRoute({ path, missed, target }: Position) {
  if (!missed) {
    const arrived = path.at(-1)?.id === target.id;
    return html`<p>${arrived ? t('missed-nothing') : t('missed-no-clue')}</p>`;
  }
  const route = [...path.slice(missed.hop, missed.hop + 1), ...missed.moves];
  const reasons = missed.moves.flatMap((person, step) => {
    const holder = route[step] ?? person;
    const isTelling = step === 0 || (person.reason ?? 'nearest') !== 'nearest';

    return isTelling ? [html`<li>${why(person, holder, target)}</li>`] : [];
  });
  const lengths = { hop: missed.hop, hops: missed.hop + missed.moves.length };
  return html`
    <div class="missed">
      <p>${rich(missed.hop ? 'missed-after' : 'missed-at-start', lengths)}</p>
      <ul>
        ${reasons.slice(0, MAX_REASONS)}
      </ul>
    </div>
  `;
}

export const outcomeOf = ({ outcome }: Pick<Rival, 'outcome'>) =>
  outcome === 'delivered' ? t('arrived') : outcome === 'loop' ? t('outcome-loop') : t('outcome-stuck');

export function verdict(position: Position) {
  const { path, target, goal } = position;
  const hops = path.length - 1;
  const delivered = t(hops > goal ? 'ending-late' : 'ending-in-time', { hops, goal });
  const headline = path.at(-1)?.id === target.id ? `${delivered} ${praise(position)}` : t('ending-given-up', { hops });
  return html`<p class="sentence ending" tabindex="-1">${headline}</p>
    ${missedRoute(position)}`;
}

export function comparison({ path, target, rivals }: Position, nickname: string) {
  const own = [
    html`<bdi>${nickname || t('game-player')}</bdi>`,
    path.at(-1)?.id === target.id ? t('arrived') : t('outcome-gave-up'),
  ];
  const rows = rivals.map((rival) => [t(`rival-${rival.kind}.how`), outcomeOf(rival), String(rival.path.length - 1)]);
  return dataTable(
    t('game-table'),
    [t('game-table.who'), t('game-table.outcome'), t('hops')],
    [[...own, String(path.length - 1)], ...rows],
  );
}
