import { declarations } from '../engine/core.js';
import { t } from '../language/words.js';
import { hops, percent, significant, whole } from '../ui/format.js';
import { GREEDY, HOPS, type Lesson, rangeOf, SUCCESS } from './lesson.js';

export const lesson: Lesson = {
  name: 'milgram',
  order: 1,
  isCore: true,
  steps: [
    {
      message: 'milgram-1',
      settings: GREEDY,
      map: { show: 'letter', hidesShortest: true },
      text: ({ network }) => t('milgram-1.text', { people: network.people }),
    },
    {
      message: 'milgram-2',
      settings: GREEDY,
      map: { show: 'letter' },
      text: ({ network }) => t('milgram-2.text', { contacts: whole(network.mean_degree) }),
      prediction: {
        map: { show: 'country' },
        answer: (_, { claims }) => rangeOf(claims.shortest, [10, 100]),
        explain: (_, { claims }) =>
          t('milgram-2.explain', { shortest: hops(claims.shortest), longest: whole(claims.longest_shortest) }),
      },
      evidence: (_, __, { claims, network }) => [
        {
          title: t('evidence-between-strangers', { people: network.people }),
          format: significant,
          rows: [
            [t('evidence-furthest-pair'), claims.longest_shortest],
            [t('evidence-average-pair'), Number(claims.shortest?.toFixed(1))],
            [t('evidence-milgrams-letters'), declarations().milgram.hops],
          ],
        },
      ],
      figure: { name: 'measures', charts: [2] },
    },
    {
      message: 'milgram-3',
      settings: GREEDY,
      map: { show: 'letter' },
      text: ({ success, hops: length }) => {
        const { milgram } = declarations();
        return t('milgram-3.text', {
          arrived: milgram.arrived,
          sent: milgram.sent,
          their_success: percent(milgram.success),
          their_hops: milgram.hops,
          success: percent(success),
          hops: hops(length),
        });
      },
      evidence: (facts) => [
        {
          ...SUCCESS,
          rows: [
            [t('evidence-milgrams'), declarations().milgram.success],
            [t('evidence-ours'), facts.success],
          ],
        },
        {
          ...HOPS,
          rows: [
            [t('evidence-milgrams'), declarations().milgram.hops],
            [t('evidence-ours'), facts.hops],
          ],
        },
      ],
    },
  ],
};
