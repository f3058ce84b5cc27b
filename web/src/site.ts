// The entry of sscn.js: it defines the element, and runs the page if this is the simulator's own.
import { attachToParent } from './embed/frame.js';
import { attachToPage } from './embed/page.js';
import { defineSim, Sim } from './embed/sim.js';

defineSim();
const page = document.querySelector('sscn-sim[data-page]');
if (page instanceof Sim) {
  attachToPage(page);
  if (window !== parent) attachToParent(page);
}
