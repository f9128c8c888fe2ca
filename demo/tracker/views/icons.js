import { html } from 'lit';

const paths = {
  logo: 'M3.5 3v10M8 3v5M12.5 3v7.5',
  board: 'M2.5 2.5h4v11h-4zM9.5 2.5h4v7h-4z',
  backlog: 'M2.5 4h11M2.5 8h11M2.5 12h7',
  settings: 'M2 5h7M12 5h2M2 11h2M7 11h7M10.5 3v4M5.5 9v4',
  undo: 'M5.5 3 2.5 6l3 3M3 6h7a3.5 3.5 0 0 1 0 7H7',
  redo: 'm10.5 3 3 3-3 3M13 6H6a3.5 3.5 0 0 0 0 7h3',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9M10.5 10.5l3 3',
  filter: 'M2.5 4.5h11M4.5 8h7M6.5 11.5h3',
  comment: 'M2.5 3h11v8h-6l-3 2.5V11h-2z',
  clock: 'M8 2.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11M8 5v3l2 1.5',
  bold: 'M4.5 8h4a2.5 2.5 0 0 0 0-5h-4v10H9a2.5 2.5 0 0 0 0-5',
  italic: 'M7 3h5M4 13h5M9.5 3l-3 10',
  bullets: 'M6.5 4h7M6.5 8h7M6.5 12h7M2.8 4h.4M2.8 8h.4M2.8 12h.4',
  numbers: 'M7.5 4h6M7.5 8h6M7.5 12h6M2.5 3.2l1-.7v4M2.3 10c.7-1 3-.4 1.9 1.2l-1.9 2.3h2.4',
  person: 'M8 2.5a2.5 2.5 0 1 0 0 5 2.5 2.5 0 0 0 0-5M3 13.5c.6-4.5 9.4-4.5 10 0',
  core: 'M8 2l5.5 3v6L8 14l-5.5-3V5zM2.5 5 8 8l5.5-3M8 8v6',
  growth: 'm2 12 4-4 2.5 2.5L14 5M10 4.5h4v4',
  product: 'M6 14h4M6 11.5c0-2-2-2.5-2-5.3a4 4 0 0 1 8 0c0 2.8-2 3.3-2 5.3z',
  quality: 'M8 2l5 2v4c0 3-2.5 5-5 6-2.5-1-5-3-5-6V4zM6 8l1.5 1.5L10 6.5',
  support: 'M3 9V7.5a5 5 0 0 1 10 0V9M3 9h2v4H3zM11 9h2v4h-2z',
  add: 'M8 3v10M3 8h10',
  close: 'm4 4 8 8M12 4l-8 8',
  check: 'm3.5 8.5 3 3 6-7',
  edit: 'M2.5 13.5 3 11l8-8 2 2-8 8z',
  trash: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.5 9h7l.5-9',
  clip: 'm12.5 8-4 4a2.9 2.9 0 0 1-4.2-4.2l4.8-4.7a1.9 1.9 0 0 1 2.7 2.7L7.2 10.4',
  text: 'M3 4.5h10M3 8h10M3 11.5h6',
  file: 'M4 2h5l3 3v9H4zM9 2v3h3',
  lock: 'M3.5 7h9v6.5h-9zM5.5 7V5a2.5 2.5 0 0 1 5 0v2',
  warning: 'M8 2 14.5 13.5h-13zM8 6.5v3M8 11.5v.1',
  feature: 'm8 3 1.4 3.6L13 8l-3.6 1.4L8 13 6.6 9.4 3 8l3.6-1.4z',
  bug: 'M8 5a3 3 0 1 0 0 6 3 3 0 0 0 0-6',
  task: 'm4.5 8.3 2.4 2.4 4.6-5.2',
  urgent: 'm4 8 4-4 4 4M4 12.5l4-4 4 4',
  high: 'm4 10 4-4 4 4',
  medium: 'M4 6h8M4 10h8',
  low: 'm4 6 4 4 4-4',
};

/** Without a label, it is decoration. */
export const icon = (name, label) =>
  html`<svg
    class="icon"
    data-icon=${name}
    viewBox="0 0 16 16"
    role="img"
    aria-label=${label ?? ''}
    aria-hidden=${!label}
  >
    <title>${label}</title>
    <path d=${paths[name]} />
  </svg>`;
