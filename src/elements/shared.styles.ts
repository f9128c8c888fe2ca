import { css, type CSSResult } from '@lit/reactive-element';

export const accent = css`var(--dnd-accent, light-dark(#2f5fe0, #8fb0ff))`;
export const radius = css`var(--dnd-radius, 0.5rem)`;
export const tint = (color: CSSResult, percent: number) =>
  css`color-mix(in srgb, ${color} ${percent}%, transparent)`;
export const ink = css`currentColor`;

/** White behind dark text and near black behind light, so a card suits a page that declares no colour scheme. */
export const paper = css`oklch(from currentColor clamp(0.3, (0.72 - l) * 99, 1) 0 0)`;

export const hostStyles = css`
  :host {
    display: block;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
`;

export const placeholderStyles = css`
  [part='placeholder'] {
    box-sizing: border-box;
    border: 2px dashed ${tint(accent, 55)};
    border-radius: ${radius};
    background: ${tint(accent, 10)};
    pointer-events: none;
  }
  [part='placeholder']:not([class]) {
    display: none;
  }
  [part='placeholder'][class] {
    will-change: transform;
  }
  [part='placeholder'].line {
    border: 1px solid ${accent};
  }
  [part='placeholder'].swap {
    border: 2px solid ${accent};
  }
  @media (forced-colors: active) {
    [part='placeholder'][class] {
      border-color: Highlight;
      background: none;
    }
  }
`;
