// Letters in America, in words.
import { html } from 'lit';
import { count, distance, hops as inHops, plural } from '../ui/format.js';
import { theirResults } from '../ui/milgram.js';
import type { Resident } from './geography.js';
import type { Chain, Letters } from './letters.js';

type Caption = [headline: string, detail: string];

/** Acquaintances further away than this, in kilometres, count as far. */
const FAR = 500;

const townOf = ({ place }: Resident) => place.replace(/,.*/, '');

function underWay(path: Resident[], hop: number, target: Resident): Caption {
  const [before, holder = target] = [path[hop - 1], path[hop]];
  const left = distance(holder.distance);
  if (!before) {
    const where = holder.town === target.town ? 'across town' : `in ${target.place}`;
    return [
      `${holder.name}, in ${holder.place}, has a letter for ${target.name},`,
      `a stranger ${left} away ${where}.`,
    ];
  }
  const where =
    holder.town !== target.town
      ? `in ${holder.place}, ${left} from ${target.name}`
      : `${before.town === holder.town ? 'also in' : 'who lives in'} ${townOf(holder)}, ${left} from ${target.name}’s door`;
  return [`Hop ${hop}. ${before.name} passes it to ${holder.name},`, `${where}.`];
}

function ending({ outcome, path, hops }: Chain, target: Resident): Caption {
  const [last = target, made] = [path[hops], plural(hops, 'hop')];
  const who = `${last.name}, in ${last.place},`;
  if (outcome === 'stuck')
    return [
      `Stuck after ${made}.`,
      `${who} is ${distance(last.distance)} from ${target.name}, and knows nobody nearer.`,
    ];
  if (outcome === 'dropped') {
    const otherwise =
      path.at(-1)?.id === target.id ? ` It would have arrived in ${plural(path.length - 1, 'hop')}.` : '';
    return [hops ? `Dropped after ${made}.` : 'Never sent.', `${who} did not bother to pass it on.${otherwise}`];
  }
  const outside = path.filter(({ town }) => town !== target.town).map(townOf);
  const way = [...(outside.length > 5 ? [...outside.slice(0, 3), '…'] : outside), townOf(target)].join(' → ');
  const inTown = hops - outside.length;
  return [`Delivered in ${made}.`, `${way}${inTown ? `, and ${count(inTown)} across town to ${target.name}` : ''}.`];
}

export function letterCaption({ chains: [chain], target }: Letters, hop: number, isOver: boolean): Caption {
  if (!chain) return ['', ''];
  return isOver ? ending(chain, target) : underWay(chain.path, hop, target);
}

export function experimentCaption({ chains, target }: Letters, hop: number, isOver: boolean): Caption {
  const ended = chains.filter(({ hops }) => hops <= hop);
  const arrived = ended.filter(({ outcome }) => outcome === 'delivered');
  if (!isOver) {
    const [going, lost] = [chains.length - ended.length, ended.length - arrived.length];
    const headline = hop ? `After ${plural(hop, 'hop')},` : `${chains.length} people write to ${target.name}, and`;
    return [
      headline,
      `${count(going)} letters are on their way. ${count(lost)} are lost, and ${count(arrived.length)} have arrived.`,
    ];
  }
  const [theirs, mean] = [theirResults(), arrived.reduce((sum, { hops }) => sum + hops, 0) / arrived.length];
  return [
    `${arrived.length} of ${chains.length} letters reached ${target.name}${arrived.length ? `, in ${inHops(mean)} hops on average` : ''}.`,
    `For Travers and Milgram it was ${theirs.arrived}, in ${inHops(theirs.hops)}.`,
  ];
}

export function acquaintanceWords(person: Resident, acquaintances: Resident[]) {
  const elsewhere = acquaintances.filter(({ town }) => town !== person.town);
  const far = elsewhere.filter(({ at }) => Math.hypot(at[0] - person.at[0], at[1] - person.at[1]) > FAR);
  return html`
    <b>${person.name} (no.&nbsp;${person.id}), in ${person.place}</b>
    <br />
    Of ${plural(acquaintances.length, 'acquaintance')}, ${count(acquaintances.length - elsewhere.length)} live in town,
    <br />
    ${count(elsewhere.length - far.length)} within ${distance(FAR)}, and ${count(far.length)} further away.
  `;
}
