import { css, unsafeCSS, type CSSResult } from '@lit/reactive-element';

const accent = css`var(--dnd-accent, light-dark(#2f5fe0, #8fb0ff))`;
const radius = css`var(--dnd-radius, 0.5rem)`;
const tint = (color: CSSResult, percent: number) =>
  css`color-mix(in srgb, ${color} ${percent}%, transparent)`;
const ink = css`currentColor`;

/** White behind dark text and near black behind light, so a card suits a page that declares no colour scheme. */
const paper = css`oklch(from currentColor clamp(0.3, (0.72 - l) * 99, 1) 0 0)`;

const hostStyles = css`
  :host {
    display: block;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
`;

const placeholderStyles = css`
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

/** An item's look. `when` makes a selector for the item, with a condition on it. */
function itemStyles(when: (condition: string) => string): CSSResult {
  const item = (condition = '') => unsafeCSS(when(condition));
  return css`
    ${item()} {
      display: block;
      box-sizing: border-box;
      margin-block-end: 0.5rem;
      padding: 0.5rem 0.75rem;
      border: 1px solid ${tint(ink, 16)};
      border-radius: ${radius};
      background: Canvas;
      background: ${paper};
    }
    ${item(':not([disabled], :state(handled))')} {
      cursor: grab;
      -webkit-user-select: none;
      user-select: none;
      -webkit-touch-callout: none;
    }
    ${item('[hidden]')} {
      display: none !important;
    }
    ${item(':focus-visible')} {
      outline: 2px solid ${accent};
    }
    ${item(':state(selected)')} {
      border-color: ${accent};
      background: color-mix(in srgb, ${accent} 12%, ${paper});
    }
    ${item(':popover-open')} {
      box-shadow:
        0 0.5rem 1.25rem #0003,
        0 1px 3px #0002;
    }
    ${item(':state(pending)')} {
      border-style: dashed;
      opacity: 0.75;
      cursor: progress;
    }
    @media (forced-colors: active) {
      ${item(':is(:state(selected), :state(dragging))')} {
        outline: 2px solid Highlight;
      }
    }
  `;
}

export const draggableStyles = itemStyles((condition) => (condition ? `:host(${condition})` : ':host'));

export const droppableStyles = [
  hostStyles,
  placeholderStyles,
  itemStyles((condition) => `::slotted(dnd-draggable${condition})`),
  css`
    :host {
      display: flow-root;
      position: relative;
      isolation: isolate;
      box-sizing: border-box;
      min-inline-size: 2rem;
      min-block-size: 3.25rem;
      margin-block-end: 0.5rem;
      padding: 0.5rem 0.5rem 0;
      border-radius: ${radius};
      background: ${tint(ink, 6)};
    }
    /* Containment keeps what is in these from adding to the scrollable area, or having the items laid out again. */
    .backdrop,
    .marks {
      position: absolute;
      inset: 0;
      z-index: -1;
      contain: layout size;
      pointer-events: none;
    }
    .marks:has(.line, .swap) {
      z-index: 1;
    }
    .backdrop {
      display: grid;
      grid-template: 100% / 100%;
      place-items: center;
      border-radius: inherit;
    }
    [part~='zone'] {
      position: relative;
      box-sizing: border-box;
      width: 100%;
      height: 100%;
      border-radius: inherit;
    }
    /* A sticky box stays within its parent, less its margins: these let it follow any amount of scrolling. */
    .scrolled {
      position: sticky;
      margin: -8000000px;
    }
    [part~='active'] {
      border: 1px dashed ${tint(accent, 50)};
    }
    [part~='over'] {
      border: 1px solid ${accent};
      background: ${tint(accent, 6)};
    }
    [part='placeholder'] {
      position: absolute;
      top: 0;
      left: 0;
    }
    .entrance {
      position: absolute;
      inset: auto 0 0;
      height: 4px;
      outline: none;
    }
    .entrance:not([tabindex], [role]) {
      display: none;
    }
    @media (forced-colors: active) {
      [part~='zone'] {
        border: 1px solid GrayText;
      }
      [part~='active'] {
        border: 2px dashed Highlight;
      }
      [part~='over'] {
        border-style: solid;
        background: none;
      }
    }
  `,
];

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
    [role='status'] {
      width: 1px;
      height: 1px;
      contain: strict;
      clip-path: inset(50%);
      white-space: nowrap;
    }
  `,
  placeholderStyles,
];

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
