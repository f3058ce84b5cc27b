import { coded } from '../base/message.js';
import { t } from '../language/words.js';
import { fixed, hops, percent } from '../ui/format.js';
import { compared, type Evidence, equation, GREEDY, HOPS, type Lesson, rangeOf, SHORTEST, SUCCESS } from './lesson.js';

const WORLDS = {
  random: coded('evidence-random'),
  preferential: coded('evidence-with-hubs'),
  ring: coded('evidence-ring'),
  lattice: coded('evidence-grid'),
};

export const lesson: Lesson = {
  name: 'searchable',
  order: 3,
  isCore: true,
  steps: [
    {
      message: 'searchable-1',
      settings: GREEDY,
      isMeasured: true,
      map: { show: 'letter' },
      text: ({ success, claims }) =>
        t('searchable-1.text', { shortest: hops(claims.shortest), success: percent(success) }),
      prediction: {
        change: { shuffle: 1 },
        answer: (before, after) => rangeOf(after.success, [before.success / 4, 0.85]),
        explain: (_, { success, claims }) =>
          t('searchable-1.explain', { success: percent(success), shortest: hops(claims.shortest) }),
      },
      control: 'shuffle',
      evidence: compared(({ shuffle }) => t('evidence-shuffled', { share: percent(shuffle) }), SHORTEST, SUCCESS),
    },
    {
      message: 'searchable-2',
      settings: { model: 'ring', n: 200, degree: 8, rewire: 0.05, sender: 170, target: 60 },
      map: { show: 'letter' },
      evidence: (_, __, { claims }) =>
        Object.entries({ shortest: SHORTEST, success: SUCCESS, hops: HOPS }).map(([key, measure]): Evidence => ({
          ...measure,
          rows: Object.entries(WORLDS).map(([world, name]) => [name, claims[`${world}_${key}`]]),
        })),
      figure: { name: 'small-worlds', charts: [] },
    },
    {
      message: 'searchable-3',
      settings: { model: 'lattice', n: 40_000, alpha: 0, pairs: 4000 },
      map: { show: 'letter', hidesShortest: true },
      text: ({ network, hops: length }) => t('searchable-3.text', { people: network.people, hops: hops(length) }),
      prediction: {
        change: { alpha: 1.7 },
        answer: (_, { claims }) => rangeOf(claims.best_alpha_512, [1, 3]),
        explain: (_, { claims }) => t('searchable-3.explain', { alpha: fixed(claims.best_alpha_512, 1) }),
      },
      control: 'alpha',
      evidence: compared(({ alpha }) => equation('α', alpha), HOPS),
      figure: { name: 'kleinberg', charts: [0] },
    },
  ],
};
