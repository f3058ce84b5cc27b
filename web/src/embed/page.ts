// Ties the simulator that fills the page to the address bar.
import { declarations } from '../engine/core.js';
import { setPageAddress } from '../ui/address.js';
import { linkOfSavedRun } from './saved-link.js';
import type { Sim } from './sim.js';

/** An address may carry a tracker's keys or a language, and still name no run. */
const namesAKey = (link: string) =>
  declarations().parameters.some(
    ({ key }) => key !== 'lang' && new RegExp(`(^|[^\\w-]|%2[36])${key}(=|%3D)`, 'i').test(link),
  );

export function attachToPage(sim: Sim): void {
  const saved = sim.getAttribute('link');
  // A saved run's query is its host's, which may need it to serve the file again.
  const address = location.href.replace(saved ? /#.*/s : /[?#].*/s, '');
  setPageAddress(address);
  const inFrame = window !== top;
  sim.toggleAttribute('data-framed', inFrame);
  sim.onChange = (link, minor) => {
    if (location.href === address + link) return;
    try {
      // A frame's history is its host's too, and the host's Back button should leave the host's page.
      history[minor || inFrame ? 'replaceState' : 'pushState'](null, '', address + link);
    } catch {
      // A sandbox may refuse to drop the query, and Safari refuses a flood of changes. The run goes on regardless.
    }
  };
  const follow = () => {
    const { search, hash } = location;
    const link = search + hash;
    if (saved) sim.open(() => linkOfSavedRun(saved, hash));
    else sim.open(inFrame ? link : () => ({ link, welcomes: !namesAKey(link) }));
  };
  // Fired for Back and Forward, and also when the fragment is edited.
  addEventListener('popstate', follow);
  follow();
}
