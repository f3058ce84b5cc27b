// A step's evidence: a few numbers as bars, to be read from the back of a room.
import { inOwnDirection, say, t } from '../../language/words.js';
import type { Evidence } from '../../lessons/lesson.js';
import { html } from '../../ui/html.js';

function bars({ title, format, rows, full = Math.max(...rows.map(([, value]) => value ?? 0)) }: Evidence) {
  const row = ([label, value]: Evidence['rows'][number]) => html`
    <dt>${inOwnDirection(say(label))}</dt>
    <dd>
      <b>${value === undefined ? t('evidence-none') : format(value)}</b>
      <svg aria-hidden="true"><rect width="${(100 * (value ?? 0)) / (full || 1)}%" height="100%" rx="3" /></svg>
    </dd>
  `;
  return html`
    <div>
      <p><b>${say(title)}</b></p>
      <dl dir="ltr">${rows.map(row)}</dl>
    </div>
  `;
}

export const evidenceBars = (evidence: Evidence[], isStale = false) =>
  html`<div class="measures ${isStale ? 'stale' : ''}" role="status">${evidence.map(bars)}</div>`;
