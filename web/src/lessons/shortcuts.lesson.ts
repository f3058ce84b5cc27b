import type { Scenario } from '../../wasm/sscn.js';
import { t } from '../language/words.js';
import { hops, percent, whole } from '../ui/format.js';
import { CLUSTERING, compared, type Lesson, rangeOf, SHORTEST } from './lesson.js';

const byRewiring = ({ rewire }: Scenario) => t('evidence-rewired', { share: percent(rewire) });
const THOUSAND = { model: 'ring', n: 1000, degree: 10, rewire: 0 };

export const lesson: Lesson = {
  name: 'shortcuts',
  order: 2,
  isCore: true,
  steps: [
    {
      message: 'shortcuts-1',
      settings: { model: 'ring', n: 60, degree: 4, rewire: 0 },
      isMeasured: true,
      map: { show: 'country' },
      text: ({ network, claims }) => t('shortcuts-1.text', { people: network.people, shortest: hops(claims.shortest) }),
      control: 'rewire',
      evidence: compared(byRewiring, SHORTEST),
    },
    {
      message: 'shortcuts-2',
      settings: THOUSAND,
      isMeasured: true,
      map: { show: 'country' },
      text: ({ network, claims }) =>
        t('shortcuts-2.text', {
          people: network.people,
          contacts: whole(network.mean_degree),
          shortest: hops(claims.shortest),
        }),
      prediction: {
        change: { rewire: 0.01 },
        answer: (before, after) =>
          rangeOf(1 - (after.claims.shortest ?? 0) / (before.claims.shortest ?? 1), [0.1, 2 / 3]),
        explain: (_, { claims }) => t('shortcuts-2.explain', { shortest: hops(claims.shortest) }),
      },
      control: 'rewire',
      evidence: compared(byRewiring, SHORTEST, CLUSTERING),
    },
    {
      message: 'shortcuts-3',
      settings: { ...THOUSAND, rewire: 0.01 },
      isMeasured: true,
      map: { show: 'country' },
      control: 'rewire',
      evidence: (_, now) =>
        [SHORTEST, CLUSTERING].map((measure) => ({
          ...measure,
          rows: [[byRewiring(now.scenario), measure.of(now)]],
          ...(measure === SHORTEST && { full: 50 }),
        })),
      figure: { name: 'watts-strogatz', charts: [0] },
    },
  ],
};
