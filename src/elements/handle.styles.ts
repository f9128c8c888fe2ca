import { css } from '@lit/reactive-element';
import { accent, hostStyles, look } from './shared.styles.js';

export const handleStyles = [
  hostStyles,
  css`
    :host {
      display: inline-flex;
      flex: none;
      align-items: center;
      justify-content: center;
      min-width: 24px;
      min-height: 24px;
      border-radius: ${look(css`4px`)};
      vertical-align: middle;
      cursor: grab;
      -webkit-user-select: none;
      user-select: none;
      -webkit-touch-callout: none;
    }
    :host(:not(:empty)) {
      min-width: ${look(css`24px`)};
      min-height: ${look(css`24px`)};
    }
    /* Orca calls a named custom element with no text an image. */
    :host::before {
      content: '\\200b';
      position: absolute;
    }
    :host(:state(disabled)) {
      cursor: inherit;
    }
    :host(:not([long-press], :state(disabled))) {
      touch-action: none;
    }
    :host(:focus-visible) {
      outline: 2px solid ${accent};
    }
    [part='grip'] {
      width: 10px;
      height: 15px;
      background: ${look(css`radial-gradient(circle, currentColor 1.3px, transparent 1.8px) 0 0 / 5px 5px`)};
      opacity: 0.7;
      forced-color-adjust: none;
    }
    @media (forced-colors: active) {
      [part='grip'] {
        color: ButtonText;
      }
    }
  `,
];
