// What charts need and the first view does not: Plot, and bindings for a second, full instance of the core.
export { csvOf, default as init, ResultCache, raceEntrants, supplyTowns } from '../wasm/sscn.js';
export { draw } from './charts/plot.js';
