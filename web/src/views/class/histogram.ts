// The class's results as bars, with the simple rules and Milgram marked on the same axis.
import { inOwnDirection, t } from '../../language/words.js';
import { html, svg } from '../../ui/html.js';
import type { Histogram } from './standings.js';

/** In CSS pixels. Each marker has a line of its own, as they can stand on one spot. */
const [LINE, BARS, AXIS] = [18, 130, 22];
const MAX_TICKS = 7;

export function classHistogram({ title, isByShare, bins, markers }: Histogram) {
  const x = (at: number) => `${(100 * at) / bins.length}%`;
  const [tallest, floor] = [Math.max(1, ...bins.map(({ count }) => count)), (markers.length + 1) * LINE + BARS];
  const every = [1, 2, 5].find((step) => bins.length / step <= MAX_TICKS) ?? 5;

  const bar = ({ label, count, isApart }: Histogram['bins'][number], bin: number) => {
    const top = floor - (BARS * count) / tallest;
    const hasTick = isByShare ? bin % every === 0 : (bin + 1) % every === 0 && bin < bins.length - 3;
    const [at, anchor] = isApart ? [bin + 1, 'end'] : isByShare ? [bin, 'start'] : [bin + 0.5, 'middle'];
    return svg`
      <rect class=${isApart ? 'apart' : ''} x=${x(bin + 0.08)} width=${x(0.84)} y=${top} height=${floor - top} rx="2" />
      <text x=${x(bin + 0.5)} y=${top - 4} text-anchor="middle">${count || ''}</text>
      <text class="tick" x=${x(at)} y=${floor + 16} text-anchor=${anchor}>${hasTick || isApart ? label : ''}</text>`;
  };
  const ordered = markers.toSorted((a, b) => a.at - b.at);
  const isOnLeft = ({ at }: Histogram['markers'][number]) => at < 0.6 * bins.length;
  const line = ({ at, colour }: Histogram['markers'][number], row: number) =>
    svg`<line x1=${x(at)} x2=${x(at)} y1=${row * LINE + 2} y2=${floor} stroke=${colour} stroke-dasharray="3 3" />`;
  const name = (marker: Histogram['markers'][number], row: number) => svg`
    <text class="marker" x=${x(marker.at)} dx=${isOnLeft(marker) ? 5 : -5} y=${row * LINE + 13} fill=${marker.colour}
      text-anchor=${isOnLeft(marker) ? 'start' : 'end'}>${inOwnDirection(marker.label)}</text>`;
  const counts = bins.flatMap(({ label, count }) => (count ? [t('labelled', { label, value: count })] : []));
  const description = t('class-histogram', { title, counts, markers: markers.map(({ label }) => label) });
  return html`
    <h3>${title}</h3>
    <svg class="tallies" height=${floor + AXIS} role="img" aria-label=${description}>
      ${ordered.map(line)} ${bins.map(bar)} ${ordered.map(name)}
      <line class="axis" x2="100%" y1=${floor} y2=${floor} />
    </svg>
  `;
}
