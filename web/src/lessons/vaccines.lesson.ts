import { optionName } from '../engine/core.js';
import { percent } from '../ui/format.js';
import { compared, type Facts, type Lesson } from './lesson.js';

const reading = ({ spread }: Facts) => `${percent(spread?.reached.value)} of the country falls ill.`;

const ILL = {
  title: 'People who fall ill',
  format: percent,
  full: 1,
  of: ({ spread }: Facts) => spread?.reached.value,
};

export const lesson: Lesson = {
  name: 'vaccines',
  order: 11,
  title: 'Whom to vaccinate',
  blurb: 'Beyond the paper: what carries letters carries germs.',
  steps: [
    {
      title: 'An outbreak',
      settings: { process: 'sir' },
      stage: { show: 'spread' },
      text: ({ spread }) => [
        `A few neighbours fall ill.
         The ill infect their friends at a rate called β (beta), then recover and are immune.`,
        `The ties that made the world small now work against us.
         On average, ${percent(spread?.reached.value)} of the country falls ill.`,
      ],
      control: 'beta',
      evidence: compared(({ beta }) => `β = ${beta}`, ILL),
      task: 'Tap a far-off hamlet to start the outbreak there. Is the rest of the country safe?',
    },
    {
      title: 'Not enough doses',
      settings: { process: 'sir' },
      stage: { show: 'spread' },
      text: () => ['You have vaccine for one person in ten.'],
      prediction: {
        question: 'Who should get it, so that the fewest fall ill?',
        options: ['People at random', 'The best connected', 'People in the largest city'],
        change: { coverage: 0.1 },
        tries: [{ immunise: 'random' }, { immunise: 'degree' }, { immunise: 'city' }],
        answer: (_, { claims }) => {
          const sizes = [claims.reached_random, claims.reached_degree, claims.reached_city].map((size) => size ?? 1);
          return sizes.indexOf(Math.min(...sizes));
        },
        explain: (_, { claims }) =>
          `With doses at random, ${percent(claims.reached_random)} fall ill.
           With doses for the largest city it is ${percent(claims.reached_city)},
           and for the best connected ${percent(claims.reached_degree)}.`,
      },
      control: 'immunise',
      evidence: (before, _, { claims }) => [
        {
          ...ILL,
          rows: [
            ['No vaccine', ILL.of(before)],
            ...['random', 'city', 'degree'].map((plan): [string, number | undefined] => [
              optionName('immunise', plan),
              claims[`reached_${plan}`],
            ]),
          ],
        },
      ],
      figure: { name: 'immunisation', charts: [] },
      task: 'Choose each plan in turn, and watch the map.',
    },
    {
      title: 'Finding hubs without a map',
      settings: { process: 'sir', coverage: 0.1 },
      stage: { show: 'spread' },
      text: ({ spread }) => [
        `No health service knows who the hubs are, and doses at random leave ${percent(spread?.reached.value)} ill.`,
        'Here is a trick. Stop people at random, ask each to name a friend, and vaccinate the friend.',
      ],
      prediction: {
        question: 'Does that do better than vaccinating the people you stopped?',
        options: ['Yes, fewer fall ill', 'No, a random friend is just a random person'],
        change: { immunise: 'acquaintance' },
        answer: (before, after) => ((after.spread?.reached.value ?? 0) < (before.spread?.reached.value ?? 0) ? 0 : 1),
        explain: (_, after) =>
          `${reading(after)}
           A hub is on many lists of friends, so a hub is far more likely to be named than to be stopped.`,
      },
      control: 'coverage',
      evidence: compared(({ immunise, coverage }) => `${optionName('immunise', immunise)}, ${percent(coverage)}`, ILL),
      task: 'How many doses does the trick need to keep the illness under 1% of the country?',
    },
  ],
};
