import { firstNameOf } from '../ui/names.js';
import type { Lesson } from './lesson.js';
import { SENDER, TARGET } from './village.js';

const [sender, target] = [SENDER, TARGET].map(firstNameOf);

export const lesson: Lesson = {
  name: 'village',
  order: 0,
  isCore: true,
  title: 'A village of twenty',
  blurb: 'One letter, one rule, and a river in the way.',
  steps: [
    {
      title: 'Through friends alone',
      stage: { show: 'village', allows: ['ties'] },
      text: () => [
        `${sender} has a letter for ${target}, a stranger across the river. It may only go from friend to friend,
         along the lines.`,
        `Everyone follows one rule: pass it to the friend who lives nearest to ${target}.
         If no friend is nearer than you, the letter is stuck.`,
      ],
      task: 'Tap two people to make them friends. Can one new friendship get the letter through?',
    },
    {
      title: 'Someone moves house',
      stage: { show: 'village', allows: ['moves'] },
      text: () => [
        'How do friendships across a river come about? Often, someone moves.',
        'A mover keeps their old friends, and befriends their two nearest neighbours.',
      ],
      task: 'Drag someone to a new home, so that the letter gets through.',
    },
    {
      title: 'Everyone writes to everyone',
      stage: { show: 'village', allows: ['ties', 'moves'], counts: true },
      text: () => [
        'One letter can be lucky. So let each of the twenty write to all the others, and count the letters that arrive.',
        'The next lessons do the same in a country of thousands.',
      ],
      task: 'Add friendships, or move people. How few changes does it take for every letter to arrive?',
    },
  ],
};
