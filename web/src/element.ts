// The entry of `sscn/element`: importing it defines <sscn-sim>.
import { defineSim } from './embed/sim.js';

export type { SscnEvents, SscnSim } from './embed/types.js';

defineSim();
