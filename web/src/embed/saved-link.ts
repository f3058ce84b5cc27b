// Which link a saved run opens on. Its hosts add queries and fragments of their own, which must not replace the run.

import { coded, type Message } from '../base/message.js';
import { read } from '../engine/core.js';

/** The page itself writes whole links into the address, and those always have these two keys. */
const isWholeLink = (fragment: string) => ['v', 'seed'].every((key) => new URLSearchParams(fragment.slice(1)).has(key));

/** A whole link in the fragment replaces the saved one. Any other keys there are laid over it, if they are valid. */
export function linkOfSavedRun(saved: string, fragment: string): { link: string; notice?: Message } {
  if (isWholeLink(fragment)) return { link: fragment };
  // In a link, the fragment wins over the query.
  const reading = read(`${saved.replace(/^[#?]?/, '?')}${fragment}`);
  if ('run' in reading) return { link: reading.run.link };
  const isSavedLinkBroken = 'error' in read(saved);
  return isSavedLinkBroken
    ? { link: saved }
    : { link: saved, notice: coded('link-address-ignored', { problem: reading.error.message }) };
}
