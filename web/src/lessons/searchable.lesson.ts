import { count, fixed, hops, percent } from '../ui/format.js';
import { compared, type Evidence, GREEDY, HOPS, type Lesson, rangeOf, SHORTEST, SUCCESS } from './lesson.js';

const WORLDS = { random: 'Random', preferential: 'With hubs', ring: 'Ring', lattice: 'Grid' };

export const lesson: Lesson = {
  name: 'searchable',
  order: 3,
  isCore: true,
  title: 'Small is not searchable',
  blurb: 'Short paths are common. Paths that people can find are rare.',
  steps: [
    {
      title: 'Shuffle the friendships',
      settings: GREEDY,
      isMeasured: true,
      stage: { show: 'letter' },
      text: ({ success, claims }) => [
        `In our country, the shortest chains take ${hops(claims.shortest)} hops, and ${percent(success)} of letters arrive.`,
        `Now let all ties swap ends at random. Everyone keeps their home and their number of friends.
         Every tie becomes a shortcut, so the world gets smaller still.`,
      ],
      prediction: {
        question: 'How many letters will arrive then?',
        options: ['Almost none', 'About as many as now', 'Nearly all'],
        change: { shuffle: 1 },
        answer: (before, after) => rangeOf(after.success, [before.success / 4, 0.85]),
        explain: (_, { success, claims }) =>
          `${percent(success)} arrive, although the shortest chains now take only ${hops(claims.shortest)} hops.
           Living near the target no longer means knowing anyone near them, so a holder has nothing to go by.`,
      },
      control: 'shuffle',
      evidence: compared(({ shuffle }) => `${percent(shuffle)} shuffled`, SHORTEST, SUCCESS),
      task: 'Slide back. Does a little shuffling help the letters, or harm them?',
    },
    {
      title: 'Four small worlds',
      settings: { model: 'ring', n: 200, degree: 8, rewire: 0.05, sender: 170, target: 60 },
      stage: { show: 'letter' },
      text: () => [
        `The bars compare four networks of 10,000 people. In every one, the shortest paths are short.
         But where ties ignore distance, as in the first two, letters are lost.
         The few that arrive started next to their target.`,
        `On the ring they arrive, but slowly. Its shortcuts lead anywhere, so they seldom help once the target is near.
         Only on the grid do they arrive quickly. The next step asks why.`,
      ],
      evidence: (_, __, { claims }) =>
        Object.entries({ shortest: SHORTEST, success: SUCCESS, hops: HOPS }).map(([key, measure]): Evidence => ({
          ...measure,
          rows: Object.entries(WORLDS).map(([world, name]) => [name, claims[`${world}_${key}`]]),
        })),
      figure: { name: 'small-worlds', charts: [] },
      task: 'Press Random pair on this small ring. Compare the letter’s way with the dashed shortest path.',
    },
    {
      title: 'Kleinberg’s grid',
      settings: { model: 'lattice', n: 40_000, alpha: 0, pairs: 4000 },
      stage: { show: 'letter', hidesShortest: true },
      text: ({ network, hops: length }) => [
        `Jon Kleinberg put people on a grid, here ${count(network.people)} of them, and gave each one shortcut.
         A number called α (alpha) says how much shortcuts favour the near.`,
        `At α = 0 they lead anywhere, and letters take ${hops(length)} hops. At α = 4 nearly all end next door.`,
      ],
      prediction: {
        question: 'On a large grid, where are letters quickest?',
        options: [
          'With α near 0: the longest shortcuts',
          'With α between 1 and 3: a mixture',
          'With α near 4: the shortest',
        ],
        change: { alpha: 1.7 },
        answer: (_, { claims }) => rangeOf(claims.best_alpha_512, [1, 3]),
        explain: (_, { claims }) =>
          `On the chart’s largest grid α = ${fixed(claims.best_alpha_512, 1)} is best, and on an endless one 2 is.
           Then as many shortcuts span one to ten steps as ten to a hundred, so there is help at every stage.`,
      },
      control: 'alpha',
      evidence: compared(({ alpha }) => `α = ${alpha}`, HOPS),
      figure: { name: 'kleinberg', charts: [0] },
      task: 'Slide α both ways, and watch the shortcuts and the hops.',
    },
  ],
};
