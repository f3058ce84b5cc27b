import { limitsOfAmerica } from '../america/about.js';
import { t } from '../language/words.js';
import { count, hops, percent, whole } from '../ui/format.js';
import { theirResults } from '../ui/milgram.js';
import { type Evidence, equation, type Facts, HOPS, type Lesson, rangeOf, SUCCESS } from './lesson.js';

const AMERICA = { model: 'america' };

/** Hops and success of some runs, above those of Travers and Milgram. */
const besideMilgram = (...runs: [string, Facts][]): Evidence[] =>
  (
    [
      [HOPS, 'hops'],
      [SUCCESS, 'success'],
    ] as const
  ).map(([measure, theirs]) => ({
    ...measure,
    rows: [
      ...runs.map(([label, facts]): Evidence['rows'][number] => [label, measure.of(facts)]),
      [t('evidence-milgram-1969'), theirResults()[theirs]],
    ],
  }));

export const lesson: Lesson = {
  name: 'america',
  order: 5,
  isCore: true,
  steps: [
    {
      message: 'america-1',
      map: { show: 'letter', hidesShortest: true },
      text: ({ network, hops: length }) =>
        t('america-1.text', { hops: hops(length), people: network.people, contacts: whole(network.mean_degree) }),
      evidence: (facts) => [
        {
          ...HOPS,
          rows: [
            [t('evidence-our-country'), facts.hops],
            [t('evidence-milgram-1969'), theirResults().hops],
          ],
        },
        {
          title: t('evidence-known'),
          format: count,
          rows: [
            [t('evidence-our-country'), facts.network.mean_degree],
            [t('evidence-america'), 290],
          ],
        },
      ],
    },
    {
      message: 'america-2',
      settings: { ...AMERICA, acquaintances: 8, dropout: 0 },
      map: { show: 'america' },
      text: ({ network, success, hops: length }) =>
        t('america-2.text', { people: network.people, success: percent(success), hops: hops(length) }),
      prediction: {
        change: { acquaintances: 290 },
        tries: Array(3).fill({ acquaintances: 8 }),
        answer: (_, after) => rangeOf(after.hops, [4, 9]),
        explain: (_, after) => t('america-2.explain', { hops: hops(after.hops), success: percent(after.success) }),
      },
      control: 'acquaintances',
      evidence: (before, now, after) => {
        const runs = new Map([before, now, after].map((facts) => [equation('k', facts.scenario.acquaintances), facts]));
        return [
          ...besideMilgram(...runs).slice(0, 1),
          { ...SUCCESS, rows: [...runs].map(([label, facts]) => [label, facts.success]) },
        ];
      },
    },
    {
      message: 'america-3',
      settings: { ...AMERICA, mode: 'reach' },
      map: { show: 'america' },
      text: ({ success, hops: length }) => {
        const theirs = theirResults();
        return t('america-3.text', {
          starters: theirs.starters,
          their_success: percent(theirs.success),
          their_hops: hops(theirs.hops),
          success: percent(success),
          hops: hops(length),
        });
      },
      control: 'dropout',
      evidence: (_, now) => besideMilgram([equation('p', now.scenario.dropout), now]),
    },
    {
      message: 'america-4',
      settings: AMERICA,
      map: { show: 'america' },
      text: () => `${t('america-4.text')}\n${limitsOfAmerica().join(' ')}`,
      evidence: (before, now) => {
        const chosen: [string, Facts][] =
          now.scenario.to === before.scenario.to ? [] : [[t('evidence-your-town'), now]];
        return besideMilgram([t('evidence-boston'), before], ...chosen).slice(0, 1);
      },
      figure: { name: 'america', charts: [2] },
    },
    {
      message: 'america-5',
      settings: AMERICA,
      map: { show: 'game', world: 'america' },
    },
  ],
};
