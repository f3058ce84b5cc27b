// Letters in America, in words.
import { t } from '../language/words.js';
import { distance, hops as inHops } from '../ui/format.js';
import { html } from '../ui/html.js';
import { theirResults } from '../ui/milgram.js';
import { nameOf } from '../ui/names.js';
import { rich } from '../ui/rich.js';
import type { Resident } from './geography.js';
import type { Chain, Letters } from './letters.js';

/** Acquaintances further away than this, in kilometres, count as far. */
const FAR = 500;

const townOf = ({ place }: Resident) => place.replace(/,.*/, '');

function underWay(path: Resident[], hop: number, target: Resident) {
  const [before, holder = target] = [path[hop - 1], path[hop]];
  const values = { name: holder.name, town: holder.place, target: target.name, distance: distance(holder.distance) };
  const isInTown = holder.town === target.town;
  if (!before)
    return isInTown
      ? rich('america-start-in-town', values)
      : rich('america-start', { ...values, destination: target.place });
  const passed = { ...values, hop, before: before.name };
  if (!isInTown) return rich('america-hop', passed);
  return rich(before.town === holder.town ? 'america-hop-in-town' : 'america-hop-into-town', {
    ...passed,
    town: townOf(holder),
  });
}

function ending({ outcome, path, hops }: Chain, target: Resident) {
  const last = path[hops] ?? target;
  const values = { hops, name: last.name, town: last.place };
  if (outcome === 'stuck')
    return rich('america-stuck', { ...values, distance: distance(last.distance), target: target.name });
  if (outcome === 'dropped') {
    const otherwise = path.at(-1)?.id === target.id ? t('america-otherwise', { hops: path.length - 1 }) : '';
    return html`${rich(hops ? 'america-dropped' : 'america-never-sent', values)} ${otherwise}`;
  }
  const outside = path.filter(({ town }) => town !== target.town).map(townOf);
  const stops = [...(outside.length > 5 ? [...outside.slice(0, 3), '…'] : outside), townOf(target)];
  const way = stops.reduce((from, to) => t('direction', { from, to }));
  const inTown = hops - outside.length;
  return inTown
    ? rich('america-delivered-across', { hops, way, more: inTown, target: target.name })
    : rich('america-delivered', { hops, way });
}

export function letterCaption({ chains: [chain], target }: Letters, hop: number, isOver: boolean) {
  return chain && (isOver ? ending(chain, target) : underWay(chain.path, hop, target));
}

export function experimentCaption({ chains, target }: Letters, hop: number, isOver: boolean) {
  const ended = chains.filter(({ hops }) => hops <= hop);
  const arrived = ended.filter(({ outcome }) => outcome === 'delivered');
  const values = { letters: chains.length, target: target.name, arrived: arrived.length };
  if (!isOver) {
    const [going, lost] = [chains.length - ended.length, ended.length - arrived.length];
    return rich(hop ? 'america-all-going' : 'america-all-start', { ...values, hops: hop, going, lost });
  }
  const [theirs, mean] = [theirResults(), arrived.reduce((sum, { hops }) => sum + hops, 0) / arrived.length];
  const ours = t(arrived.length ? 'america-all-arrived' : 'america-none-arrived', { ...values, hops: inHops(mean) });
  return html`<b>${ours}</b> ${t('america-theirs', { arrived: theirs.arrived, hops: inHops(theirs.hops) })}`;
}

export function acquaintanceWords(person: Resident, acquaintances: Resident[]) {
  const elsewhere = acquaintances.filter(({ town }) => town !== person.town);
  const far = elsewhere.filter(({ at }) => Math.hypot(at[0] - person.at[0], at[1] - person.at[1]) > FAR).length;
  const counts = {
    all: acquaintances.length,
    local: acquaintances.length - elsewhere.length,
    near: elsewhere.length - far,
    far,
  };
  return html`
    <b>${t('america-person', { name: nameOf({ id: person.id, name: null }), town: person.place })}</b>
    <span class="lines">${t('america-person.knows', { ...counts, distance: distance(FAR) })}</span>
  `;
}
