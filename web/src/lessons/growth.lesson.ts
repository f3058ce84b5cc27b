import { count, percent } from '../ui/format.js';
import { compared, type Lesson, rangeOf, sitesOf, TREE } from './lesson.js';

export const lesson: Lesson = {
  name: 'growth',
  order: 6,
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
      isElsewhere: true,
      stage: { show: 'growth' },
      text: ({ network, scenario }) => [
        `Here is a young country that follows those rules, with about ${percent(scenario.r)} of newcomers introduced.
         It will grow to ${count(network.people)} people, and nobody plans any cities.`,
      ],
      prediction: {
        question: 'A city will grow at each of the marked places. Which will be the largest?',
        options: ['At A', 'At B', 'At C'],
        answer: ({ cities }) => sitesOf(cities).findIndex(({ rank }) => rank === 1),
        explain: ({ cities }) =>
          `It holds ${count(cities[0]?.size)} people.
           Cities grow around people who came early, and who kept being introduced.`,
      },
      evidence: ({ cities }) => [
        {
          title: 'People in the end',
          format: count,
          rows: sitesOf(cities).map(({ letter, size }) => [`At ${letter}`, size]),
        },
      ],
      task: 'Drag the slider back. How early does the winner take the lead?',
    },
    {
      title: 'A country without introductions',
      settings: TREE,
      stage: { show: 'country', colouring: 'hubs' },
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
           Without introductions nobody stands out, and the knots around the yellow dots melt into a haze.`,
      },
      control: 'r',
      evidence: compared(({ r }) => `r = ${r}`, {
        title: 'Friends of the best-known person',
        format: count,
        of: ({ network }) => network.max_degree,
      }),
      task: 'Raise r again, and watch the haze gather into knots.',
    },
  ],
};
