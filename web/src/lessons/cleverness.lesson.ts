import { catalogue, optionName } from '../engine/core.js';
import { hops, percent } from '../ui/format.js';
import { compared, type Facts, GREEDY, HOPS, type Lesson, rangeOf, SUCCESS } from './lesson.js';

const reading = (facts: Facts) => `${percent(facts.success)} arrive, in ${hops(facts.hops)} hops.`;

export const lesson: Lesson = {
  name: 'cleverness',
  order: 10,
  title: 'Cleverness and giving up',
  blurb: 'Two reasons why Milgram’s chains were so short.',
  steps: [
    {
      title: 'Ask someone who knows people',
      settings: GREEDY,
      stage: { show: 'letter' },
      text: (facts) => [
        `A well-connected friend may be a better bet than a near one.
         Let holders weigh both: λ (lambda) is the weight on distance, and the rest goes to the number of friends,
         which is called degree.`,
        `At λ = 1 only distance counts, and ${reading(facts)}`,
      ],
      prediction: {
        question: 'What if connections get a tenth of the weight, so that λ = 0.9?',
        options: ['Fewer letters arrive', 'More letters arrive'],
        change: { lambda: 0.9 },
        answer: (before, after) => rangeOf(after.success, [before.success]),
        explain: (_, after) =>
          `${percent(after.success)} arrive, and ${percent(after.loops)} go round in circles.
           Hubs know so many people that even a tenth of the weight keeps pulling letters back to them.`,
      },
      control: 'lambda',
      evidence: compared(({ lambda }) => `λ = ${lambda}`, SUCCESS, HOPS),
      task: 'Slide λ toward 1. Can you find a value that beats distance alone?',
    },
    {
      title: 'Not everyone bothers',
      stage: { show: 'letter' },
      text: (facts) => [
        `With a pinch of cleverness, λ = ${facts.scenario.lambda}, ${reading(facts)}`,
        'But real people are busy. Say that each holder bins the letter with chance p.',
      ],
      prediction: {
        question: 'If one holder in ten gives up, the letters that do arrive will have taken…',
        options: ['Fewer hops than before', 'The same number', 'More hops than before'],
        change: { dropout: 0.1 },
        answer: (before, after) => rangeOf((after.hops ?? 0) - (before.hops ?? 0), [-0.5, 0.5]),
        explain: (before, after) =>
          `They take ${hops(after.hops)} hops, down from ${hops(before.hops)}. No letter got quicker.
           Long chains just have more chances to die, so we only hear of the short ones.`,
      },
      control: 'dropout',
      evidence: compared(({ dropout }) => `p = ${dropout}`, HOPS, SUCCESS),
      figure: { name: 'attrition', charts: [0] },
      task: 'Raise p until chains are as short as Milgram’s. How many letters are left?',
    },
    {
      title: 'So why is the world small?',
      stage: { show: 'letter' },
      text: (facts) => [
        `Hubs and movers make short chains exist. Neighbours let a letter home in.
         And giving up hides the long chains from us.`,
        `One puzzle is left. Our letters reach the target’s city in ${hops(facts.hopsToCity)} hops,
         and then need ${hops((facts.hops ?? 0) - (facts.hopsToCity ?? 0))} more inside it.
         Milgram’s took about ${catalogue().milgram.hops} in all.`,
        'His senders had one more clue: they knew that the target was a stockbroker.',
      ],
      control: 'strategy',
      evidence: compared(({ strategy }) => optionName('strategy', strategy), HOPS, SUCCESS),
      task: 'Choose the strategy “By occupation”, which gives people colleagues. How much does it help?',
    },
  ],
};
