// One build at a time, as two at once would write to the same files.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

/** @param {number} pid */
function isRunning(pid) {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    // It runs as another user.
    return /** @type {NodeJS.ErrnoException} */ (error).code === 'EPERM';
  }
}

/**
 * Each process leaves its id in the folder, and only then looks for others. Of two that come at once, at least one
 * sees the other and steps back. Nothing has to be taken over from a process that was killed.
 * @type {(folder: string, work: () => Promise<void>) => Promise<void>}
 */
export async function alone(folder, work) {
  mkdirSync(folder, { recursive: true });
  const own = join(folder, String(process.pid));
  for (let waits = 0; ; waits++) {
    writeFileSync(own, '');
    const others = readdirSync(folder)
      .map(Number)
      .filter((pid) => pid !== process.pid);
    const other = others.find(isRunning);
    if (!other) {
      // A dead process's id could be given to an unrelated one later.
      for (const pid of others) rmSync(join(folder, String(pid)), { force: true });
      break;
    }
    rmSync(own);
    if (waits === 5) console.error(`Waiting for the build in process ${other}. If there is none, delete ${folder}.`);
    await setTimeout(50 + 400 * Math.random());
  }
  const release = () => rmSync(own, { force: true });
  process.on('exit', release);
  await work().finally(release);
}
