// Stands in for d3-transition and d3-color in the site's first script, which they would make 8 KB larger.
// The camera does its own flying, so d3-zoom only asks to interrupt transitions, and no colour is interpolated.
import { selection } from 'd3-selection';

export function interrupt(): void {}

Object.assign(selection.prototype, {
  interrupt() {
    return this;
  },
});

function unused(): never {
  throw new Error('d3-color is left out.');
}

export { unused as color, unused as cubehelix, unused as hcl, unused as hsl, unused as lab, unused as rgb };
