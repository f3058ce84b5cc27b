// Observable Plot, which only charts need.
export { draw } from './charts/plot.js';
