import { expect, test } from 'vitest';
import { Lab } from '../../wasm/sscn.js';
import { messageOf } from '../base/message.js';
import { inEnglish } from '../language/english.js';
import { loadCore } from './core.js';
import { asTrap, OutOfMemory } from './errors.js';

function thrownBy(work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    return error;
  }
}

test('a refusal is no trap, and a real panic is told from lack of memory', async () => {
  await loadCore();
  expect(asTrap(thrownBy(() => new Lab(undefined).run('eps=2')))).toBeUndefined();
  // No link gives settings without keys.
  const trap = asTrap(thrownBy(() => new Lab(undefined).overview({})));
  expect(trap).not.toBeInstanceOf(OutOfMemory);
  expect(inEnglish(messageOf(trap))).toMatch(/a fault of its own.*panicked at/);
});
