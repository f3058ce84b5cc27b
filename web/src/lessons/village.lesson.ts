import { t } from '../language/words.js';
import { firstNameOf } from '../ui/names.js';
import type { Lesson } from './lesson.js';
import { SENDER, TARGET } from './village.js';

const [sender, target] = [firstNameOf(SENDER), firstNameOf(TARGET)];

export const lesson: Lesson = {
  name: 'village',
  order: 0,
  isCore: true,
  steps: [
    {
      message: 'village-1',
      map: { show: 'village', allows: ['ties'] },
      text: () => t('village-1.text', { sender, target }),
    },
    {
      message: 'village-2',
      map: { show: 'village', allows: ['moves'] },
    },
    {
      message: 'village-3',
      map: { show: 'village', allows: ['ties', 'moves'], counts: true },
    },
  ],
};
