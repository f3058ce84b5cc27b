import { expect, test } from 'vitest';
import { runStudy } from './study.js';

/** `ask` is given the answers so far, by question, and returns the questions. */
function studyOf(ask, answer) {
  const answers = {};
  return {
    draft(withTasks) {
      const questions = ask(answers);
      const open = questions.filter((question) => !(question in answers));
      return { result: { ...answers }, left: open.length, total: questions.length, tasks: withTasks ? open : [] };
    },
    async perform(question, signal) {
      answers[question] = await answer(question, signal);
    },
  };
}

const { signal } = new AbortController();

test('a question that depends on an earlier answer is run', async () => {
  const halveDownToOne = (answers) => [8, ...Object.values(answers).filter((answer) => answer > 1)];
  const study = studyOf(halveDownToOne, async (number) => number / 2);
  expect(await runStudy(study, signal)).toEqual({ result: { 8: 4, 4: 2, 2: 1 }, done: 1 });
});

test('a partial result is shown with its share of the work', async () => {
  const shown = [];
  const study = studyOf(
    () => [1, 2, 3, 4],
    (number) => new Promise((resolve) => setTimeout(resolve, number, number)),
  );
  await runStudy(study, signal, (partial) => shown.push(partial));
  expect(shown[0]).toEqual({ result: { 1: 1 }, done: 0.25 });
});

test('when one task fails, the others are cancelled', async () => {
  const signals = [];
  const study = studyOf(
    () => ['slow', 'broken'],
    (question, own) =>
      question === 'broken' ? Promise.reject(new Error(question)) : new Promise(() => signals.push(own)),
  );
  await expect(runStudy(study, signal)).rejects.toThrow('broken');
  expect(signals.map(({ aborted }) => aborted)).toEqual([true]);
});
