import { css } from '@lit/reactive-element';
import { accent, hostStyles } from './shared.styles.js';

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
      border-radius: 4px;
      vertical-align: middle;
      cursor: grab;
      -webkit-user-select: none;
      user-select: none;
      -webkit-touch-callout: none;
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
      background: radial-gradient(circle, currentColor 1.3px, transparent 1.8px) 0 0 / 5px 5px;
      opacity: 0.6;
      forced-color-adjust: none;
    }
    @media (forced-colors: active) {
      [part='grip'] {
        color: ButtonText;
      }
    }
  `,
];
