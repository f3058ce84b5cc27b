// How much memory this device can be expected to give, and how many people that is.

/** For one worker's copy of a country. */
export const BYTES_PER_PERSON = 200;
const GIGABYTE = 2 ** 30;

/** Only Chromium reports its memory. iOS ends a tab without warning, so an unknown touch device gets little. */
function deviceGigabytes(): number {
  const { deviceMemory, maxTouchPoints } = navigator as Navigator & { deviceMemory?: number };
  return deviceMemory ?? (maxTouchPoints > 0 ? 1 : 4);
}

/** The bytes that all workers together may use. */
export const workerBudget = () => (deviceGigabytes() * GIGABYTE) / 3;

export const isShortOfMemory = () => deviceGigabytes() <= 1;

/** A link for more people than this is not opened unasked. */
export const peopleWithoutAsking = () => (isShortOfMemory() ? 250_000 : 500_000);
