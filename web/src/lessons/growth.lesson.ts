import { count, percent } from '../ui/format.js';
import { type Lesson, rangeOf, TREE } from './lesson.js';

export const lesson: Lesson = {
  name: 'growth',
  order: 2,
  title: 'A country grows',
  blurb: 'Two rules for newcomers, and cities appear by themselves.',
  steps: [
    {
      title: 'One person at a time',
      settings: { ...TREE, n: 16, r: 0.6, n0: 0 },
      stage: { show: 'births' },
      text: () => [
        'The country starts with one person. Each newcomer meets someone at random, and one of two things happens.',
        `They become friends directly, and the newcomer settles some way off.
         Or that person introduces a friend, and the newcomer settles next door to the friend.`,
      ],
      task: 'Press › under the map to add people. Which ones get the introductions?',
    },
    {
      title: 'The same rules, many times over',
      settings: TREE,
      stage: { show: 'growth' },
      text: ({ network, scenario }) => [
        `Now let it run to ${count(network.people)} people, with about ${percent(scenario.r)} of them introduced.`,
        'Nobody plans any cities. They grow around people who came early, and who kept being introduced.',
      ],
      task: 'Drag the slider back. How early can you tell where City 1 will be?',
    },
    {
      title: 'A country without introductions',
      settings: TREE,
      stage: { show: 'country' },
      text: ({ network, scenario }) => [
        `The chance of an introduction is called r.
         At r = ${scenario.r}, the best-known person has ${count(network.max_degree)} friends.`,
      ],
      prediction: {
        question: 'With no introductions at all, how many friends will the best-known person have?',
        options: ['Fewer than 50', 'Between 50 and 500', 'More than 500'],
        change: { r: 0 },
        answer: (_, { network }) => rangeOf(network.max_degree, [50, 500]),
        explain: (_, { network }) =>
          `They have ${count(network.max_degree)}.
           Without introductions nobody stands out, and the bright knots melt into a haze.`,
      },
      control: 'r',
      reading: ({ network }) => `The best-known person has ${count(network.max_degree)} friends.`,
      task: 'Raise r again, and watch the haze gather into knots.',
    },
  ],
};
