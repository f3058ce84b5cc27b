import { LIMITS } from '../america/about.js';
import { count, hops, percent } from '../ui/format.js';
import { theirResults } from '../ui/milgram.js';
import { type Evidence, type Facts, HOPS, type Lesson, rangeOf, SUCCESS } from './lesson.js';

const AMERICA = { model: 'america' };

/** Hops and success of some runs, above those of Travers and Milgram. */
const besideMilgram = (...runs: [string, Facts][]): Evidence[] =>
  (
    [
      [HOPS, 'hops'],
      [SUCCESS, 'success'],
    ] as const
  ).map(([measure, theirs]) => ({
    ...measure,
    rows: [
      ...runs.map(([label, facts]): Evidence['rows'][number] => [label, measure.of(facts)]),
      ['Milgram, 1969', theirResults()[theirs]],
    ],
  }));

export const lesson: Lesson = {
  name: 'america',
  order: 5,
  isCore: true,
  title: 'America at full size',
  blurb: '246 million Americans, and why Milgram’s letters were so quick.',
  steps: [
    {
      title: 'Too many hops',
      stage: { show: 'letter', hidesShortest: true },
      text: ({ network, hops: length }) => [
        `Letters in our made-up country take ${hops(length)} hops, among only ${count(network.people)} people,
         even when holders give a little weight to how many friends someone has.
         Milgram’s took about six, in a country thousands of times as large.`,
        `One thing here is very unlike life. A person has ${count(network.mean_degree)} contacts on average.
         How many people do you know by their first name? For Americans, one estimate is 290.`,
      ],
      evidence: (facts) => [
        {
          ...HOPS,
          rows: [
            ['Our country', facts.hops],
            ['Milgram, 1969', theirResults().hops],
          ],
        },
        {
          title: 'People whom one knows',
          format: count,
          rows: [
            ['Our country', facts.network.mean_degree],
            ['America', 290],
          ],
        },
      ],
      task: 'Point at or tap a few people, and see how few they know.',
    },
    {
      title: 'The real country',
      settings: { ...AMERICA, acquaintances: 8, dropout: 0 },
      stage: { show: 'america' },
      text: ({ network, success, hops: length }) => [
        `Here are ${count(network.people)} Americans in their real towns. Each knows their neighbours, and a few others:
         most of them close by, and some far away.`,
        `With 8 acquaintances each, ${percent(success)} of letters get from Omaha to Boston, in ${hops(length)} hops.`,
      ],
      prediction: {
        question: 'How many hops will it take with 290 acquaintances each?',
        options: ['Fewer than 4', 'Between 4 and 9', 'More than 9'],
        change: { acquaintances: 290 },
        tries: Array(3).fill({ acquaintances: 8 }),
        answer: (_, after) => rangeOf(after.hops, [4, 9]),
        explain: (_, after) =>
          `It takes ${hops(after.hops)}, and ${percent(after.success)} arrive. With so many to choose from,
           a holder always knows someone far nearer, so each hop covers most of the way that is left.`,
      },
      control: 'acquaintances',
      evidence: (before, now, after) => {
        const runs = new Map([before, now, after].map((facts) => [`k = ${facts.scenario.acquaintances}`, facts]));
        return [
          ...besideMilgram(...runs).slice(0, 1),
          { ...SUCCESS, rows: [...runs].map(([label, facts]) => [label, facts.success]) },
        ];
      },
      task: 'Slide from 8 up to 290, and watch the chain shrink. Then point at a holder to see whom they know.',
    },
    {
      title: 'Milgram’s experiment, again',
      settings: { ...AMERICA, mode: 'reach' },
      stage: { show: 'america' },
      text: ({ success, hops: length }) => {
        const theirs = theirResults();
        return [
          `In a second study, Jeffrey Travers and Milgram gave out ${theirs.starters} letters.
           At each hop about a quarter of the holders gave up.
           In the end ${percent(theirs.success)} arrived, in ${hops(theirs.hops)} hops.`,
          `Let a quarter give up here too. Then ${percent(success)} arrive, in ${hops(length)} hops,
           though nothing was tuned to match.`,
          `So why six? Because people know hundreds of others, near and far. Giving up loses most of the letters,
           but hardly shortens the chains.`,
        ];
      },
      control: 'dropout',
      evidence: (_, now) => besideMilgram([`p = ${now.scenario.dropout}`, now]),
      task: 'Set p to 0. How much longer do the chains get?',
    },
    {
      title: 'Where it is not the real thing',
      settings: AMERICA,
      stage: { show: 'america' },
      text: () => [
        'The average is right, but the real chains varied far more in length. The model is too tidy.',
        LIMITS.join(' '),
      ],
      evidence: (before, now) => {
        const chosen: [string, Facts][] = now.scenario.to === before.scenario.to ? [] : [['To your town', now]];
        return besideMilgram(['To Boston', before], ...chosen).slice(0, 1);
      },
      figure: { name: 'america', charts: [2] },
      task: 'Tap any town, and send a letter to it. Is a small town harder to reach than Boston?',
    },
    {
      title: 'From Omaha to Boston',
      settings: AMERICA,
      stage: { show: 'game', inAmerica: true },
      text: () => ['Now you hold the letter, and you see where each holder’s acquaintances live.'],
      task: 'Pass it on until it arrives. Can you do it in six?',
    },
  ],
};
