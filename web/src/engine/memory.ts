// How much memory this device can be expected to give, and how much a country takes.

import type { CountryInfo } from '../../wasm/sscn.js';

type Size = Pick<CountryInfo, 'people' | 'ties'>;

const BYTES_PER_PERSON = 200;
const GIGABYTE = 2 ** 30;

/** Only Chromium reports its memory. iOS ends a tab without warning, so an unknown touch device gets little. */
function deviceGigabytes(): number {
  const { deviceMemory, maxTouchPoints } = navigator as Navigator & { deviceMemory?: number };
  return deviceMemory ?? (maxTouchPoints > 0 ? 1 : 4);
}

/** The bytes that all workers together may use. */
export const workerBudget = () => (deviceGigabytes() * GIGABYTE) / 3;

export const isShortOfMemory = () => deviceGigabytes() <= 1;

/** For one worker's copy. A person's share covers about seven ties. */
export const bytesFor = ({ people, ties }: Size) => Math.max(BYTES_PER_PERSON * people, 80 * people + 16 * ties);

/** What the reader's leave is given for. Where memory is short, a dense country counts as more people. */
export const countsAsPeople = (size: Size) => (isShortOfMemory() ? bytesFor(size) / BYTES_PER_PERSON : size.people);

/** A link for more people than this is not opened unasked. */
export const peopleWithoutAsking = () => (isShortOfMemory() ? 250_000 : 500_000);
