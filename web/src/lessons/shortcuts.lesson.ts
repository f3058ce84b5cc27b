import type { Scenario } from '../../wasm/sscn.js';
import { count, hops, percent } from '../ui/format.js';
import { CLUSTERING, compared, type Lesson, rangeOf, SHORTEST } from './lesson.js';

const byRewiring = ({ rewire }: Scenario) => `${percent(rewire)} rewired`;
const THOUSAND = { model: 'ring', n: 1000, degree: 10, rewire: 0 };

export const lesson: Lesson = {
  name: 'shortcuts',
  order: 2,
  isCore: true,
  title: 'A few shortcuts',
  blurb: 'It takes very little to make a large world small.',
  steps: [
    {
      title: 'A world with only neighbours',
      settings: { model: 'ring', n: 60, degree: 4, rewire: 0 },
      isMeasured: true,
      stage: { show: 'country' },
      text: ({ network, claims }) => [
        `${count(network.people)} people stand in a ring, and each knows the two on either side.
         Even by the shortest way, two of them are ${hops(claims.shortest)} hops apart on average.`,
        'Now rewire a tie: keep one end, and move the other to anyone at random. That makes a shortcut.',
      ],
      control: 'rewire',
      evidence: compared(byRewiring, SHORTEST),
      task: 'Slide slowly, and watch ties jump across the ring one by one. Which ones save the most hops?',
    },
    {
      title: 'One tie in a hundred',
      settings: THOUSAND,
      isMeasured: true,
      stage: { show: 'country' },
      text: ({ network, claims }) => [
        `Here are ${count(network.people)} people who know ${count(network.mean_degree)} each.
         They are ${hops(claims.shortest)} hops apart on average.`,
      ],
      prediction: {
        question: 'If one tie in a hundred is rewired, how much shorter will paths get?',
        options: ['By a hundredth or so', 'By about a third', 'By more than two thirds'],
        change: { rewire: 0.01 },
        answer: (before, after) =>
          rangeOf(1 - (after.claims.shortest ?? 0) / (before.claims.shortest ?? 1), [0.1, 2 / 3]),
        explain: (_, { claims }) =>
          `They fall to ${hops(claims.shortest)} hops. A shortcut serves not only its two ends, but everyone near them.
           Yet hardly anyone’s own circle of friends has changed.`,
      },
      control: 'rewire',
      evidence: compared(byRewiring, SHORTEST, CLUSTERING),
      task: 'Rewire more. How many ties does it take before friends stop knowing each other?',
    },
    {
      title: 'Close-knit, and still small',
      settings: { ...THOUSAND, rewire: 0.01 },
      isMeasured: true,
      stage: { show: 'country' },
      text: () => [
        `Duncan Watts and Steven Strogatz drew this chart in 1998. As more ties are rewired, paths shorten at once.
         Clustering, the chance that two of your friends know each other, fades much later.`,
        'In between lies a small world: everyone lives in a close-knit circle, and nobody is far away.',
      ],
      control: 'rewire',
      evidence: (_, now) =>
        [SHORTEST, CLUSTERING].map((measure) => ({
          ...measure,
          rows: [[byRewiring(now.scenario), measure.of(now)]],
          ...(measure === SHORTEST && { full: 50 }),
        })),
      figure: { name: 'watts-strogatz', charts: [0] },
      task: 'Find a setting with paths of under 6 hops and clustering of over half.',
    },
  ],
};
