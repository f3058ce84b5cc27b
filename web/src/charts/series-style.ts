// How series differ from one another: in symbol or dash as well as in colour.
import type { Chart, Series } from '../../wasm/sscn.js';

const SYMBOLS = ['circle', 'square', 'triangle', 'diamond', 'cross', 'wye', 'hexagon', 'star'] as const;
const DASHES = ['', '7 3', '2 3', '9 3 2 3', '4 4', '14 4', '1 6', '9 3 2 3 2 3'];
const GOLDEN_ANGLE = 137.5;
const FIT_DASH = '5 5';
export const INK = 'var(--ink)';
export const FAINT = 'var(--ink-soft)';

/** Beyond the style sheet's tones, hues step by the golden angle, so that any number of series differ. */
export const colourOf = ({ tone }: Series) =>
  `var(--tone-${tone}, oklch(62% 0.15 ${Math.round(tone * GOLDEN_ANGLE) % 360}))`;
export const symbolOf = ({ tone, mark }: Series) => (mark === 'cells' ? 'square' : SYMBOLS[tone % SYMBOLS.length]);
export const hasDots = ({ mark }: Series) => ['dots', 'joined', 'overlay', 'cells'].includes(mark);
export const hasLine = ({ mark }: Series) => ['line', 'joined', 'fit', 'histogram', 'overlay'].includes(mark);

/** Lines without symbols differ in dash as well as in colour. */
export function dashOf(series: Series, chart: Chart): string {
  if (series.mark === 'fit') return FIT_DASH;
  const plain = chart.series.filter(({ mark }) => mark === 'line' || mark === 'histogram');
  return DASHES[plain.indexOf(series) % DASHES.length] ?? '';
}
