import { css, type CSSResult } from '@lit/reactive-element';

export const accent = css`var(--dnd-accent, var(--_dnd-accent, #4a7ef0))`;
export const radius = css`var(--dnd-radius, 0.5rem)`;
export const tint = (color: CSSResult, percent: number) =>
  css`color-mix(in srgb, ${color} ${percent}%, transparent)`;
export const ink = css`currentColor`;

/** Has a contrast of 3:1 with both light and dark paper, whatever the colour of the text. */
export const line = css`gray`;

export const paper = css`var(--_dnd-paper, Canvas)`;

/** A value of the default look. Under `unstyled` it is 0, which is either no length or no valid value. */
export const look = (value: CSSResult) => css`var(--_dnd-unstyled, ${value})`;

/** What a context hands down, through any shadow roots. */
export const lookProperties = css`
  :host {
    --_dnd-unstyled: initial;
  }
  :host([unstyled]) {
    --_dnd-unstyled: 0;
  }
  /* Every browser with relative colours has light-dark() too. */
  @supports (color: oklch(from currentColor clamp(0.3, (0.72 - l) * 99, 1) 0 0)) {
    :host {
      --_dnd-accent: light-dark(#2f5fe0, #8fb0ff);
      /* White behind dark text and near black behind light, so a card suits a page that declares no colour scheme. */
      --_dnd-paper: oklch(from currentColor clamp(0.3, (0.72 - l) * 99, 1) 0 0);
    }
  }
`;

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
    border: 2px dashed ${accent};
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
