import { coded } from '../base/message.js';
import { t } from '../language/words.js';
import { sitesOf } from '../map-views/sites.js';
import { count, percent, whole } from '../ui/format.js';
import { compared, equation, type Lesson, rangeOf, TREE } from './lesson.js';

export const lesson: Lesson = {
  name: 'growth',
  order: 6,
  steps: [
    {
      message: 'growth-1',
      settings: { ...TREE, n: 16, r: 0.6, n0: 0 },
      map: { show: 'births' },
    },
    {
      message: 'growth-2',
      settings: TREE,
      isElsewhere: true,
      map: { show: 'growth' },
      text: ({ network, scenario }) => t('growth-2.text', { r: percent(scenario.r), people: network.people }),
      prediction: {
        answer: ({ cities }) => sitesOf(cities).findIndex(({ rank }) => rank === 1),
        explain: ({ cities }) => t('growth-2.explain', { people: whole(cities[0]?.size) }),
      },
      evidence: ({ cities }) => [
        {
          title: t('evidence-in-the-end'),
          format: count,
          rows: sitesOf(cities).map(({ letter, size }) => [t('evidence-site', { site: letter }), size]),
        },
      ],
    },
    {
      message: 'growth-3',
      settings: TREE,
      map: { show: 'country', colouring: 'hubs' },
      text: ({ network, scenario }) => t('growth-3.text', { r: scenario.r, most: network.max_degree }),
      prediction: {
        change: { r: 0 },
        answer: (_, { network }) => rangeOf(network.max_degree, [50, 500]),
        explain: (_, { network }) => t('growth-3.explain', { most: network.max_degree }),
      },
      control: 'r',
      evidence: compared(({ r }) => equation('r', r), {
        title: coded('evidence-most-friends'),
        format: count,
        of: ({ network }) => network.max_degree,
      }),
    },
  ],
};
