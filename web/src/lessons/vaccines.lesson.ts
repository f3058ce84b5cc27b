import { coded } from '../base/message.js';
import { optionName } from '../language/names.js';
import { t } from '../language/words.js';
import { listOf, percent } from '../ui/format.js';
import { compared, equation, type Facts, type Lesson } from './lesson.js';

const ILL = {
  title: coded('evidence-ill'),
  format: percent,
  full: 1,
  of: ({ spread }: Facts) => spread?.reached.value,
};

export const lesson: Lesson = {
  name: 'vaccines',
  order: 11,
  steps: [
    {
      message: 'vaccines-1',
      settings: { process: 'sir' },
      map: { show: 'spread' },
      text: ({ spread }) => t('vaccines-1.text', { ill: percent(spread?.reached.value) }),
      control: 'beta',
      evidence: compared(({ beta }) => equation('β', beta), ILL),
    },
    {
      message: 'vaccines-2',
      settings: { process: 'sir' },
      map: { show: 'spread' },
      prediction: {
        change: { coverage: 0.1 },
        tries: [{ immunise: 'random' }, { immunise: 'degree' }, { immunise: 'city' }],
        answer: (_, { claims }) => {
          const sizes = [claims.reached_random, claims.reached_degree, claims.reached_city].map((size) => size ?? 1);
          return sizes.indexOf(Math.min(...sizes));
        },
        explain: (_, { claims }) =>
          t('vaccines-2.explain', {
            random: percent(claims.reached_random),
            city: percent(claims.reached_city),
            degree: percent(claims.reached_degree),
          }),
      },
      control: 'immunise',
      evidence: (before, _, { claims }) => [
        {
          ...ILL,
          rows: [
            [coded('evidence-no-vaccine'), ILL.of(before)],
            ...['random', 'city', 'degree'].map((plan): [string, number | undefined] => [
              optionName('immunise', plan),
              claims[`reached_${plan}`],
            ]),
          ],
        },
      ],
      figure: { name: 'immunisation', charts: [] },
    },
    {
      message: 'vaccines-3',
      settings: { process: 'sir', coverage: 0.1 },
      map: { show: 'spread' },
      text: ({ spread }) => t('vaccines-3.text', { ill: percent(spread?.reached.value) }),
      prediction: {
        change: { immunise: 'acquaintance' },
        answer: (before, after) => ((after.spread?.reached.value ?? 0) < (before.spread?.reached.value ?? 0) ? 0 : 1),
        explain: (_, after) => t('vaccines-3.explain', { ill: percent(after.spread?.reached.value) }),
      },
      control: 'coverage',
      evidence: compared(
        ({ immunise, coverage }) => listOf([optionName('immunise', immunise), percent(coverage)]),
        ILL,
      ),
    },
  ],
};
