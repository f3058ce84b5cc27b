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
        `You see what the holder sees: a handful of their friends. Always taking the nearest will not get you far.
         Look for someone who knows many people, or who once lived near the target.`,
      ],
      task: 'Get the letter there in ten hops or fewer.',
    },
  ],
};
