import { css } from '@lit/reactive-element';
import { accent, hostStyles, ink, paper, placeholderStyles, radius, tint } from './shared.styles.js';

export const contextStyles = [
  hostStyles,
  css`
    div {
      position: fixed;
      inset: 0 auto auto 0;
      box-sizing: border-box;
      margin: 0;
      padding: 0;
      border: 0;
      overflow: visible;
      background: none;
      color: inherit;
      pointer-events: none;
    }
    [part='stand-in'] {
      filter: drop-shadow(0 0.5rem 0.6rem #0003);
    }
    .stack {
      border-radius: ${radius};
      box-shadow:
        4px 4px 0 -1px ${paper},
        4px 4px 0 ${tint(ink, 25)},
        8px 8px 0 -1px ${paper},
        8px 8px 0 ${tint(ink, 25)};
    }
    [part='count'] {
      position: absolute;
      inset-block-start: -0.8em;
      inset-inline-end: -0.8em;
      min-width: 1em;
      padding: 0.35em;
      border: 1px solid transparent;
      border-radius: 1em;
      background: ${accent};
      color: Canvas;
      font: 700 0.75rem / 1 system-ui;
      text-align: center;
    }
    [part='marquee'] {
      border: 1px solid ${accent};
      background: ${tint(accent, 12)};
      cursor: crosshair;
    }
    .grasp {
      cursor: grabbing;
    }
    [aria-live] {
      width: 1px;
      height: 1px;
      contain: strict;
      clip-path: inset(50%);
      white-space: nowrap;
    }
  `,
  placeholderStyles,
];
