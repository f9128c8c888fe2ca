import { html } from 'lit';

const paths = {
  logo: 'M3.5 3v10M8 3v5M12.5 3v7.5',
  board: 'M2.5 2.5h4v11h-4zM9.5 2.5h4v7h-4z',
  backlog: 'M2.5 4h11M2.5 8h11M2.5 12h7',
  settings: 'M2 5h7M12 5h2M2 11h2M7 11h7M10.5 3v4M5.5 9v4',
  undo: 'M5.5 3 2.5 6l3 3M3 6h7a3.5 3.5 0 0 1 0 7H7',
  redo: 'm10.5 3 3 3-3 3M13 6H6a3.5 3.5 0 0 0 0 7h3',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9M10.5 10.5l3 3',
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
