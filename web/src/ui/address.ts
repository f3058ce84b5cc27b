// Whole addresses for runs.
import { home } from '#parts';

/** Set when the simulator is the page itself, whose own address may differ from its script's folder. */
let page: string | undefined;

export function setPageAddress(address: string): void {
  page = address;
}

/** The full page's address for a link, if there is a page to open. */
export function addressOf(link: string): string | undefined {
  const base = page ?? home;
  return base?.startsWith('http') || base?.startsWith('file:') ? base + link : undefined;
}

export const shareable = (link: string) => addressOf(link) ?? link;
