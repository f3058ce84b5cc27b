// The public face of <sscn-sim>.
import type { Figure, Report } from '../base/results.js';

export interface SscnEvents {
  /** The reader changed the run. */
  'sscn-change': CustomEvent<{ link: string }>;
  /** Explore has its results. */
  'sscn-result': CustomEvent<Report>;
  /** A figure is finished. */
  'sscn-figure': CustomEvent<Figure>;
  'sscn-error': CustomEvent<{ message: string }>;
}

export interface SscnSim extends HTMLElement {
  /** The present run's canonical link. Setting it sets the `link` attribute. */
  link: string;
}

declare global {
  interface HTMLElementTagNameMap {
    'sscn-sim': SscnSim;
  }
  interface GlobalEventHandlersEventMap extends SscnEvents {}
}
