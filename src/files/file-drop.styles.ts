import { css } from 'lit';

export const styles = css`
  :host {
    --_accent: var(--dnd-accent, light-dark(#2f5fe0, #8fb0ff));
    --_danger: var(--dnd-danger, light-dark(#b92b2b, #ff9a94));
    --_radius: var(--dnd-radius, 0.5rem);
    /* 3 : 1 against light and dark pages alike. */
    --_border: gray;
    --_line: color-mix(in srgb, currentColor 18%, transparent);
    --_tint: color-mix(in srgb, currentColor 6%, transparent);
    display: flex;
    flex-direction: column;
  }

  /* Safari 17.4 has no light-dark(). These serve on either kind of page. */
  @supports not (color: light-dark(red, red)) {
    :host {
      --_accent: var(--dnd-accent, #4a7ef0);
      --_danger: var(--dnd-danger, #db4440);
    }
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }

  :host(:disabled) {
    opacity: 0.55;
  }

  [part~='zone'] {
    display: flex;
    flex: 1 0 auto;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 0.5em;
    padding: 1.5em 1em;
    border: 2px dashed var(--_border);
    border-radius: var(--_radius);
    text-align: center;
    transition: var(--_duration, var(--dnd-duration, 200ms));
    transition-property: border-color, background-color;
  }

  :host(:enabled) :is([part~='zone'], button) {
    cursor: pointer;
  }

  :host(:enabled) :where([part~='zone']:hover),
  [part~='zone'][part~='active'] {
    border-color: var(--_accent);
  }

  [part~='over'] {
    background-color: color-mix(in srgb, var(--_accent) 10%, transparent);
  }

  /* The line's style changes too, for people who cannot tell the colours apart. */
  [part~='accept'] {
    border-style: solid;
  }

  [part~='reject'] {
    --_accent: var(--_danger);
    border-style: dotted;
  }

  slot {
    display: block;
  }

  svg {
    display: block;
    inline-size: 1.25em;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.75;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  [part='icon'] {
    inline-size: 2em;
    color: var(--_accent);
  }

  button {
    flex: none;
    padding: 0.35em 0.8em;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
  }

  button:enabled:hover {
    background: var(--_tint);
  }

  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }

  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }

  [part='errors'] {
    padding-block: 0.5em 0.25em;
    color: var(--_danger);
    font-size: 0.9em;
    overflow-wrap: anywhere;
  }

  [part='previews'] {
    max-block-size: 22em;
    overflow: auto;
  }

  [part='preview'],
  [part='summary'],
  [part='progress'] {
    display: flex;
    align-items: center;
    gap: 0.75em;
    padding-block: 0.5em;
  }

  [part='preview'] + * {
    border-block-start: 1px solid var(--_line);
  }

  [part='thumbnail'] {
    display: grid;
    flex: none;
    place-items: center;
    inline-size: 2.75em;
    block-size: 2.75em;
    overflow: hidden;
    border-radius: calc(var(--_radius) * 0.75);
    background: var(--_tint);
  }

  [part='thumbnail'] span {
    font-size: 0.7em;
    font-weight: 600;
    text-transform: uppercase;
  }

  img {
    inline-size: inherit;
    block-size: inherit;
    object-fit: cover;
    /* Neither dragged back in as a new file, nor opened in a tab, where an SVG's scripts would run. */
    pointer-events: none;
  }

  img:not([hidden]) + span {
    display: none;
  }

  [part='name'],
  #summary {
    flex: 1;
    overflow-wrap: anywhere;
  }

  [part='size'] {
    flex: none;
    font-size: 0.85em;
    opacity: 0.8;
  }

  [part='remove'] {
    padding: 0.5em;
    border-color: transparent;
  }

  progress {
    flex: 1;
    min-inline-size: 0;
    accent-color: var(--_accent);
  }

  /* Fixed, so that it adds no overflow to an ancestor. */
  [role='status'] {
    position: fixed;
    inline-size: 1px;
    block-size: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  @media (prefers-reduced-motion: reduce) {
    [part~='zone'] {
      transition: none;
    }
  }

  @media (forced-colors: active) {
    :host {
      --_accent: Highlight;
      --_danger: CanvasText;
    }

    [part~='over'] {
      outline: 2px solid Highlight;
      outline-offset: 2px;
    }
  }
`;
