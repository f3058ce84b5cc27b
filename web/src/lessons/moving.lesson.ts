import { t } from '../language/words.js';
import { hops, percent, whole } from '../ui/format.js';
import { compared, GREEDY, HOPS, type Lesson, rangeOf, SUCCESS, WITH_NEIGHBOURS } from './lesson.js';

export const lesson: Lesson = {
  name: 'moving',
  order: 9,
  steps: [
    {
      message: 'moving-1',
      settings: GREEDY,
      map: { show: 'country', colouring: 'movers', bridges: true },
      text: ({ network, scenario }) =>
        t('moving-1.text', { share: percent(scenario.eps), movers: whole(scenario.eps * network.people) }),
      control: 'eps',
    },
    {
      message: 'moving-2',
      settings: WITH_NEIGHBOURS,
      map: { show: 'letter', bridges: true },
      text: (facts) => t('moving-2.text', { success: percent(facts.success), hops: hops(facts.hops) }),
      prediction: {
        change: { eps: 0.05 },
        answer: (before, after) => rangeOf(1 - (after.hops ?? 0) / (before.hops ?? 1), [0.15, 0.65]),
        explain: (before, after) =>
          t('moving-2.explain', {
            before: hops(before.hops),
            hops: hops(after.hops),
            success: percent(after.success),
            more: percent(after.network.ties / before.network.ties - 1),
          }),
      },
      control: 'eps',
      evidence: compared(({ eps }) => t('evidence-moved', { share: percent(eps) }), HOPS, SUCCESS),
    },
  ],
};
