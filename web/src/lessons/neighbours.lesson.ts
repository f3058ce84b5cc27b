import type { Scenario } from '../../wasm/sscn.js';
import { t } from '../language/words.js';
import { hops, percent, whole } from '../ui/format.js';
import {
  CLUSTERING,
  compared,
  equation,
  HOPS,
  type Lesson,
  rangeOf,
  SUCCESS,
  TREE,
  WITH_NEIGHBOURS,
} from './lesson.js';

const byQ = ({ q }: Scenario) => equation('q', q);

export const lesson: Lesson = {
  name: 'neighbours',
  order: 8,
  steps: [
    {
      message: 'neighbours-1',
      settings: TREE,
      map: { show: 'country', closeness: 'street' },
      control: 'q',
      evidence: compared(byQ, CLUSTERING),
    },
    {
      message: 'neighbours-2',
      settings: TREE,
      map: { show: 'letter' },
      text: ({ success, scenario }) =>
        t('neighbours-2.text', { arrived: whole(success * scenario.pairs), letters: scenario.pairs }),
      prediction: {
        change: { q: 5 },
        answer: (_, { success }) => rangeOf(success, [0.02, 0.5]),
        explain: (_, after) => t('neighbours-2.explain', { success: percent(after.success), hops: hops(after.hops) }),
      },
      control: 'q',
      evidence: compared(byQ, SUCCESS, HOPS),
    },
    {
      message: 'neighbours-3',
      settings: WITH_NEIGHBOURS,
      map: { show: 'reach' },
    },
  ],
};
