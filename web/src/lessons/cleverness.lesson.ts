import { declarations } from '../engine/core.js';
import { optionName } from '../language/names.js';
import { t } from '../language/words.js';
import { hops, percent } from '../ui/format.js';
import { compared, equation, GREEDY, HOPS, type Lesson, rangeOf, SUCCESS } from './lesson.js';

export const lesson: Lesson = {
  name: 'cleverness',
  order: 10,
  steps: [
    {
      message: 'cleverness-1',
      settings: GREEDY,
      map: { show: 'letter' },
      text: (facts) => t('cleverness-1.text', { success: percent(facts.success), hops: hops(facts.hops) }),
      prediction: {
        change: { lambda: 0.9 },
        answer: (before, after) => rangeOf(after.success, [before.success]),
        explain: (_, after) =>
          t('cleverness-1.explain', { success: percent(after.success), loops: percent(after.loops) }),
      },
      control: 'lambda',
      evidence: compared(({ lambda }) => equation('λ', lambda), SUCCESS, HOPS),
    },
    {
      message: 'cleverness-2',
      map: { show: 'letter' },
      text: (facts) =>
        t('cleverness-2.text', {
          lambda: facts.scenario.lambda,
          success: percent(facts.success),
          hops: hops(facts.hops),
        }),
      prediction: {
        change: { dropout: 0.1 },
        answer: (before, after) => rangeOf((after.hops ?? 0) - (before.hops ?? 0), [-0.5, 0.5]),
        explain: (before, after) => t('cleverness-2.explain', { hops: hops(after.hops), before: hops(before.hops) }),
      },
      control: 'dropout',
      evidence: compared(({ dropout }) => equation('p', dropout), HOPS, SUCCESS),
      figure: { name: 'attrition', charts: [0] },
    },
    {
      message: 'cleverness-3',
      map: { show: 'letter' },
      text: (facts) =>
        t('cleverness-3.text', {
          outside: hops(facts.hopsToCity),
          inside: hops((facts.hops ?? 0) - (facts.hopsToCity ?? 0)),
          milgram: declarations().milgram.hops,
        }),
      control: 'strategy',
      evidence: compared(({ strategy }) => optionName('strategy', strategy), HOPS, SUCCESS),
    },
  ],
};
