import type { Scenario } from '../../wasm/sscn.js';
import { count, hops, percent } from '../ui/format.js';
import { CLUSTERING, compared, HOPS, type Lesson, rangeOf, SUCCESS, TREE, WITH_NEIGHBOURS } from './lesson.js';

const byQ = ({ q }: Scenario) => `q = ${q}`;

export const lesson: Lesson = {
  name: 'neighbours',
  order: 8,
  title: 'Next-door friends',
  blurb: 'Triangles appear, and letters start to arrive.',
  steps: [
    {
      title: 'Do your friends know each other?',
      settings: TREE,
      stage: { show: 'country', closeness: 'street' },
      text: () => [
        `In real life many of your friends know each other, and the three of you make a triangle.
         Our country has none: it only ever branches, like a tree.`,
        'So let everyone also befriend their nearest neighbours. Call the number of them q.',
      ],
      control: 'q',
      evidence: compared(byQ, CLUSTERING),
      task: 'Raise q from 0, and watch the triangles close.',
    },
    {
      title: 'Dead ends',
      settings: TREE,
      stage: { show: 'letter' },
      text: ({ success, scenario }) => [
        `The rule for letters is greedy: pass to the friend who lives nearest the target.
         If no friend is nearer than you, the letter is stuck.`,
        `On the tree, ${count(success * scenario.pairs)} of ${count(scenario.pairs)} letters arrive.`,
      ],
      prediction: {
        question: 'With five next-door friends each, how many will arrive?',
        options: ['Still under 2%', 'Between 2% and 50%', 'More than half'],
        change: { q: 5 },
        answer: (_, { success }) => rangeOf(success, [0.02, 0.5]),
        explain: (_, after) =>
          `${percent(after.success)} arrive. With neighbours on all sides, one is usually a little nearer.
           But those are tiny steps, so it takes ${hops(after.hops)} hops.`,
      },
      control: 'q',
      evidence: compared(byQ, SUCCESS, HOPS),
      task: 'Find the smallest q at which half the letters arrive.',
    },
    {
      title: 'Who can reach whom?',
      settings: WITH_NEIGHBOURS,
      stage: { show: 'reach' },
      text: () => [
        'Here everyone has sent a letter to the same person. The ground is lit where most of the letters arrive.',
        `Whole districts light up or go dark together, because their letters funnel through the same few people.
         The lines follow a few hundred of them. The crosses are the people at whom the most get stuck.`,
      ],
      task: 'Press Random target a few times. Some people are easy to reach, and some hardly at all.',
    },
  ],
};
