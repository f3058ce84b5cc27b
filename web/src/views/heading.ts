// The name at the top of the page.
import { t } from '../language/words.js';
import { html } from '../ui/html.js';

const LOGO = html`
  <svg viewBox="0 0 28 28" aria-hidden="true">
    <path d="M5 21L13 6l10 11z" />
    <circle cx="5" cy="21" r="3" />
    <circle cx="13" cy="6" r="4" />
    <circle cx="23" cy="17" r="3.4" />
  </svg>
`;

export const heading = () => html`
  <h1>
    ${LOGO}<span class="name" translate="no">SSCN</span>
    <span class="tagline">${t('page-tagline')}</span>
  </h1>
`;
