// The entry of sscn.js: it defines the element, and runs the page if this is the simulator's own.
import { attachToParent } from './embed/frame.js';
import { attachToPage } from './embed/page.js';
import { defineSim, Sim } from './embed/sim.js';
import { spawnSpareWorker } from './engine/worker-client.js';
import { percent } from './ui/format.js';

defineSim();
const page = document.querySelector('sscn-sim[data-page]');
if (page instanceof Sim) {
  // Any other link could be refused, and then nothing is to start.
  if (!location.hash && !location.search && !page.link) spawnSpareWorker();
  // A browser takes long over its first number format, and has nothing else to do until the core has come.
  setTimeout(() => percent(1));
  attachToPage(page);
  if (window !== parent) attachToParent(page);
}
