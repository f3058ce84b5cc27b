import { html, svg } from './html.js';

const PATHS = {
  play: 'M8 5l11 7-11 7z',
  pause: 'M8 5v14M16 5v14',
  back: 'M15 5l-7 7 7 7',
  on: 'M9 5l7 7-7 7',
  plus: 'M5 12h14M12 5v14',
  minus: 'M5 12h14',
  fit: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  dice: 'M5 5h14v14H5zM9 9h.01M15 15h.01M15 9h.01M9 15h.01',
  link: 'M9 15l6-6M11 6l1-1a4.5 4.5 0 017 7l-1 1M13 18l-1 1a4.5 4.5 0 01-7-7l1-1',
  share: 'M12 15V4M8 8l4-4 4 4M5 13v7h14v-7',
  download: 'M12 4v11M8 11l4 4 4-4M5 20h14',
  close: 'M6 6l12 12M18 6L6 18',
  theme: 'M12 4a8 8 0 100 16 8 8 0 000-16zM12 4v16M12 8h6.5M12 12h8M12 16h6.5',
  language: 'M12 3a9 9 0 100 18 9 9 0 000-18zM3 12h18M12 3c-5 5-5 13 0 18M12 3c5 5 5 13 0 18',
  pin: 'M9 4h6l-1 6 3 4H7l3-4zM12 14v6',
  print: 'M7 9V4h10v5M7 16H4V9h16v7h-3M7 13h10v7H7z',
  open: 'M14 4h6v6M20 4l-9 9M18 14v6H4V6h6',
};

export const icon = (name: keyof typeof PATHS) => html`
  <svg class="icon ${name === 'on' ? 'onward' : ''}" viewBox="0 0 24 24" aria-hidden="true">
    ${svg`<path d=${PATHS[name]} />`}
  </svg>
`;

/** A button that shows only an icon. */
export const iconButton = (name: keyof typeof PATHS, label: string, onClick: () => void, disabled = false) =>
  // aria-disabled keeps the keyboard's focus on a button that has just become useless.
  html`
    <button
      class="round"
      aria-label=${label}
      title=${label}
      aria-disabled=${disabled}
      @click=${() => disabled || onClick()}
    >
      ${icon(name)}
    </button>
  `;
