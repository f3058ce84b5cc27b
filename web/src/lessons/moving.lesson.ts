import { count, hops, percent } from '../ui/format.js';
import { compared, GREEDY, HOPS, type Lesson, rangeOf, SUCCESS, WITH_NEIGHBOURS } from './lesson.js';

export const lesson: Lesson = {
  name: 'moving',
  order: 9,
  title: 'People move',
  blurb: 'A few removal vans shorten everything.',
  steps: [
    {
      title: 'Old friends, new street',
      settings: GREEDY,
      stage: { show: 'country', colouring: 'movers', bridges: true },
      text: ({ network, scenario }) => [
        'People move house. They make friends in their new street, and they keep the friends they had.',
        `The share who move is called ε (epsilon).
         Here it is ${percent(scenario.eps)}, or ${count(scenario.eps * network.people)} people.
         Each of them is a bridge between two places, like the pink arcs.`,
      ],
      control: 'eps',
      task: 'Slide ε, and watch bridges join places that lie far apart.',
    },
    {
      title: 'What are bridges worth?',
      settings: WITH_NEIGHBOURS,
      stage: { show: 'letter', bridges: true },
      text: (facts) => [
        `While nobody has moved, ${percent(facts.success)} of letters arrive, and they take ${hops(facts.hops)} hops.`,
      ],
      prediction: {
        question: 'If one person in twenty moves, how much shorter will journeys get?',
        options: ['By about a twentieth, like the share who move', 'By about a third', 'By nine tenths or so'],
        change: { eps: 0.05 },
        answer: (before, after) => rangeOf(1 - (after.hops ?? 0) / (before.hops ?? 1), [0.15, 0.65]),
        explain: (before, after) =>
          `They go from ${hops(before.hops)} hops to ${hops(after.hops)}, and ${percent(after.success)} arrive.
           That took only ${percent(after.network.ties / before.network.ties - 1)} more ties.
           It is the long ties that count.`,
      },
      control: 'eps',
      evidence: compared(({ eps }) => `${percent(eps)} moved`, HOPS, SUCCESS),
      task: 'Raise ε further. Does each new mover help as much as the first ones did?',
    },
  ],
};
