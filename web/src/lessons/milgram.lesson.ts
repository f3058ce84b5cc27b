import { catalogue } from '../engine/core.js';
import { count, hops, percent, significant } from '../ui/format.js';
import { GREEDY, HOPS, type Lesson, rangeOf, SUCCESS } from './lesson.js';

export const lesson: Lesson = {
  name: 'milgram',
  order: 1,
  isCore: true,
  title: 'Milgram’s letters',
  blurb: 'How does a letter find a stranger, through friends alone?',
  steps: [
    {
      title: 'A letter to a stranger',
      settings: GREEDY,
      stage: { show: 'letter', hidesShortest: true },
      text: ({ network }) => [
        `In 1967 Stanley Milgram gave people in Nebraska a letter for a stockbroker in Boston.
         They were not to post it to him.
         They could only pass it to someone they knew by first name, who would do the same.`,
        `Let us try it in a made-up country.
         Each point of light is one of its ${count(network.people)} people, and each hand-over is one hop.`,
      ],
      task: 'Watch the letter find its way. Press ▷ under the map to see it again.',
    },
    {
      title: 'How far apart are strangers?',
      settings: GREEDY,
      stage: { show: 'letter' },
      text: ({ network }) => [
        `A person here knows about ${count(network.mean_degree)} others, and most of those live next door.
         Now take one person in City 2 and one in City 1, both at random.`,
      ],
      prediction: {
        question: 'How many hops is the shortest chain of friends between them, on average?',
        stage: { show: 'country' },
        options: ['Fewer than 10', 'Between 10 and 100', 'More than 100'],
        answer: (_, { claims }) => rangeOf(claims.shortest, [10, 100]),
        explain: (_, { claims }) =>
          `It is ${hops(claims.shortest)}.
           Even the two who are furthest apart are joined in ${count(claims.longest_shortest)}.
           That is what “a small world” means.`,
      },
      evidence: (_, __, { claims, network }) => [
        {
          title: `Hops between strangers, among ${count(network.people)}`,
          format: significant,
          rows: [
            ['The furthest pair', claims.longest_shortest],
            ['The average pair', Number(claims.shortest?.toFixed(1))],
            ['Milgram’s letters', catalogue().milgram.hops],
          ],
        },
      ],
      figure: { name: 'measures', charts: [2] },
      task: 'Press Random pair a few times. The dashed line is the shortest chain.',
    },
    {
      title: 'The real puzzle',
      settings: GREEDY,
      stage: { show: 'letter' },
      text: ({ success, hops: length }) => {
        const { milgram } = catalogue();
        return [
          'Short chains exist, but nobody has a map of them. You know your own friends, and little more.',
          `Yet ${milgram.arrived} of Milgram’s ${milgram.sent} letters arrived, which is ${percent(milgram.success)},
           in about ${milgram.hops} hops. Here, where everyone picks the friend who lives nearest the target,
           ${percent(success)} arrive, in ${hops(length)} hops.`,
          'So there are two puzzles. Why do short chains exist, and how can anyone find them?',
        ];
      },
      evidence: (facts) => [
        {
          ...SUCCESS,
          rows: [
            ['Milgram’s', catalogue().milgram.success],
            ['Ours', facts.success],
          ],
        },
        {
          ...HOPS,
          rows: [
            ['Milgram’s', catalogue().milgram.hops],
            ['Ours', facts.hops],
          ],
        },
      ],
      task: 'Use the ‹ and › under the map to follow the letter one holder at a time.',
    },
  ],
};
