// Messages between a framed page and its parent. Each carries `sscn: 1`, the version of this protocol.

import { messageOf } from '../base/message.js';
import { type Changes, loadCore, read } from '../engine/core.js';
import { withTowns } from '../engine/towns.js';
import { inEnglish } from '../language/english.js';
import type { Sim } from './sim.js';

const VERSION = 1;

const send = (type: string, fields: object) => parent.postMessage({ sscn: VERSION, type, ...fields }, '*');

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function areChanges(value: unknown): value is Changes {
  return (
    isRecord(value) &&
    Object.values(value).every((entry) => entry === null || ['string', 'number'].includes(typeof entry))
  );
}

/** Gives the reason if the message cannot be carried out. The run then stays as it was. */
function handleMessage(
  sim: Sim,
  { sscn, type, link = sim.link, parameters = {} }: Record<string, unknown>,
): string | undefined {
  if (sscn !== VERSION) return `This page speaks version ${VERSION} of the messages, not ${String(sscn)}.`;
  if (type !== 'set') return 'The only type of message that this page takes is "set".';
  if (typeof link !== 'string' || !areChanges(parameters))
    return 'In "set", link must be text, and parameters an object of text, numbers and nulls.';
  const reading = read(link, parameters);
  if ('error' in reading) return inEnglish(reading.error.message);
  sim.open(reading.run.link);
  for (const notice of reading.run.notices) sim.session?.notify(notice);
  return undefined;
}

export function attachToParent(sim: Sim): void {
  addEventListener('message', async ({ source, data }: MessageEvent<unknown>) => {
    if (source !== parent || !isRecord(data) || !('sscn' in data)) return;
    await loadCore();
    const message = await withTowns(() => handleMessage(sim, data)).catch((error) => inEnglish(messageOf(error)));
    if (message) send('error', { message });
  });
  sim.addEventListener('sscn-change', ({ detail }) => send('change', detail));
  sim.addEventListener('sscn-error', ({ detail }) => send('error', detail));
  sim.addEventListener('sscn-result', ({ detail }) => send('result', { result: detail }));
  sim.addEventListener('sscn-figure', ({ detail }) => send('figure', { figure: detail }));
  new ResizeObserver(() => send('height', { height: Math.ceil(sim.getBoundingClientRect().height) })).observe(sim);
}
