import type { Lesson } from './lesson.js';

export const lesson: Lesson = {
  name: 'your-turn',
  order: 4,
  isCore: true,
  steps: [
    {
      message: 'your-turn-1',
      map: { show: 'game', world: 'country' },
    },
  ],
};
