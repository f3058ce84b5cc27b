import type { Lesson } from './lesson.js';

export const lesson: Lesson = {
  name: 'your-turn',
  order: 4,
  isCore: true,
  title: 'You hold the letter',
  blurb: 'Can you beat the simple rules?',
  steps: [
    {
      title: 'Get it there',
      stage: { show: 'game' },
      text: () => [
        `You see what the holder sees: their friends, where they live, and how many people they know.
         Unlike the simple rules, you may go the wrong way on purpose.`,
      ],
      task: 'Pass the letter on until it arrives, in as few hops as you can.',
    },
  ],
};
