import { count, fixed, percent } from '../ui/format.js';
import { type Lesson, rangeOf, TREE } from './lesson.js';

export const lesson: Lesson = {
  name: 'cities',
  order: 7,
  title: 'Cities and hubs',
  blurb: 'A few giants and many dwarfs, in places and in people.',
  steps: [
    {
      title: 'What is a city?',
      settings: TREE,
      stage: { show: 'country', closeness: 'city', cells: true },
      text: ({ network }) => [
        `There are no borders here, so we find cities as geographers do.
         Lay a grid over the map, and keep each cell that is more crowded than the average inhabited one.`,
        `Kept cells that share a side join into a city.
         This country has ${count(network.cities)}, and the largest holds ${count(network.city_sizes[0])} people.`,
      ],
      task: 'Zoom out, and find a city that is a single cell.',
    },
    {
      title: 'Zipf’s law',
      settings: TREE,
      stage: { show: 'country' },
      text: ({ network }) => [`Line the cities up by size. The first has ${count(network.city_sizes[0])} people.`],
      prediction: {
        question: 'How large is the tenth?',
        options: ['Under a fifth of the first', 'A fifth to a half of it', 'More than half of it'],
        answer: (_, { network }) => rangeOf((network.city_sizes[9] ?? 0) / (network.city_sizes[0] ?? 1), [0.2, 0.5]),
        explain: (_, { network, claims }) =>
          `It has ${count(network.city_sizes[9])} people. On axes that count 1, 10, 100,
           the cities fall near a straight line, here of slope ${fixed(claims.zipf_slope, 1)}.
           Real cities do too: that is Zipf’s law.`,
      },
      evidence: ({ network }) => [
        {
          title: 'People',
          format: count,
          rows: [1, 2, 10].map((rank) => [`City ${rank}`, network.city_sizes[rank - 1]]),
        },
      ],
      figure: { name: 'city-sizes', charts: [1] },
      task: 'Find the three largest cities on the map, then on the chart.',
    },
    {
      title: 'The rich get richer',
      settings: TREE,
      stage: { show: 'country', colouring: 'hubs', closeness: 'city' },
      text: ({ network }) => [
        `So far the average person has ${count(network.mean_degree)} friends.
         But the more friends you have, the more people can introduce a newcomer to you.`,
      ],
      prediction: {
        question: 'How many people have just one friend?',
        stage: { show: 'country', closeness: 'city' },
        options: ['Fewer than a third', 'Between one third and two thirds', 'More than two thirds'],
        answer: (_, { claims }) => rangeOf(claims.single_contact, [1 / 3, 2 / 3]),
        explain: (_, { network, claims }) =>
          `${percent(claims.single_contact)} have one friend, while one person has ${count(network.max_degree)}.
           Such people are called hubs. Each sits in a ring of all who were introduced to them.`,
      },
      evidence: ({ network }, _, { claims }) => [
        {
          title: 'People who have',
          format: percent,
          full: 1,
          rows: [
            ['One friend', claims.single_contact],
            ['More', 1 - (claims.single_contact ?? 0)],
          ],
        },
        {
          title: 'Friends of',
          format: count,
          rows: [
            ['The average person', network.mean_degree],
            ['The best known', network.max_degree],
          ],
        },
      ],
      figure: { name: 'degrees', charts: [] },
      task: 'Point at or tap a large yellow dot to see a hub’s friends.',
    },
  ],
};
