// What charts need and the first view does not: Plot, and bindings for a second, full instance of the core.
export { default as init, ResultCache, supplyTowns } from '../wasm/sscn.js';
export { draw } from './charts/plot.js';
