import { t } from '../language/words.js';
import { count, fixed, percent, whole } from '../ui/format.js';
import { type Lesson, rangeOf, TREE } from './lesson.js';

export const lesson: Lesson = {
  name: 'cities',
  order: 7,
  steps: [
    {
      message: 'cities-1',
      settings: TREE,
      map: { show: 'country', closeness: 'city', cells: true },
      text: ({ network }) => t('cities-1.text', { cities: network.cities, people: whole(network.city_sizes[0]) }),
    },
    {
      message: 'cities-2',
      settings: TREE,
      map: { show: 'country' },
      text: ({ network }) => t('cities-2.text', { people: whole(network.city_sizes[0]) }),
      prediction: {
        answer: (_, { network }) => rangeOf((network.city_sizes[9] ?? 0) / (network.city_sizes[0] ?? 1), [0.2, 0.5]),
        explain: (_, { network, claims }) =>
          t('cities-2.explain', { people: whole(network.city_sizes[9]), slope: fixed(claims.zipf_slope, 1) }),
      },
      evidence: ({ network }) => [
        {
          title: t('people'),
          format: count,
          rows: [1, 2, 10].map((rank) => [t('city', { rank }), network.city_sizes[rank - 1]]),
        },
      ],
      figure: { name: 'city-sizes', charts: [1] },
    },
    {
      message: 'cities-3',
      settings: TREE,
      map: { show: 'country', colouring: 'hubs', closeness: 'city' },
      text: ({ network }) => t('cities-3.text', { contacts: whole(network.mean_degree) }),
      prediction: {
        map: { show: 'country', closeness: 'city' },
        answer: (_, { claims }) => rangeOf(claims.single_contact, [1 / 3, 2 / 3]),
        explain: (_, { network, claims }) =>
          t('cities-3.explain', { share: percent(claims.single_contact), most: network.max_degree }),
      },
      evidence: ({ network }, _, { claims }) => [
        {
          title: t('evidence-who-have'),
          format: percent,
          full: 1,
          rows: [
            [t('evidence-one-friend'), claims.single_contact],
            [t('evidence-more-friends'), 1 - (claims.single_contact ?? 0)],
          ],
        },
        {
          title: t('evidence-friends-of'),
          format: count,
          rows: [
            [t('evidence-average-person'), network.mean_degree],
            [t('evidence-best-known'), network.max_degree],
          ],
        },
      ],
      figure: { name: 'degrees', charts: [] },
    },
  ],
};
