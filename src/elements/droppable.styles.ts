import { css } from '@lit/reactive-element';
import { itemStyles } from './draggable.styles.js';
import { accent, hostStyles, ink, look, placeholderStyles, radius, tint } from './shared.styles.js';

export const droppableStyles = [
  hostStyles,
  placeholderStyles,
  itemStyles((condition) => `::slotted(dnd-draggable${condition})`),
  css`
    :host {
      display: flow-root;
      position: relative;
      box-sizing: border-box;
      min-inline-size: 2rem;
      min-block-size: 3.25rem;
      margin-block-end: ${look(css`0.5rem`)};
      padding: ${look(css`0.5rem 0.5rem 0`)};
      border-radius: ${look(radius)};
      background: ${look(tint(ink, 6))};
    }
    :host(:state(occupied)) {
      min-inline-size: ${look(css`2rem`)};
      min-block-size: ${look(css`3.25rem`)};
    }
    /* Only a stacking context has room behind the items, and it traps their menus, so a zone is one only at need. */
    :host(:is(:state(over), :state(backed))) {
      isolation: isolate;
    }
    :host(:not(:state(over), :state(backed))) .backdrop {
      z-index: auto;
    }
    /* Until the zone has heard of a background, by this transition, it must not cover the items. */
    :host(:not(:state(over), :state(backed))) [part~='zone'] {
      background-clip: text !important;
      transition: background-color 1ms step-start;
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
    /* Chromium confines a layout only to a box that is in the flow. */
    .marks > div {
      width: 100%;
      height: 100%;
      contain: layout size;
    }
    /* Each box costs every hit test of the page. These come with the spacer, for which the zone is laid out anyway. */
    .marks:not(:has([class], ~ .spacer:not([hidden]))) {
      display: none;
    }
    .marks:has(.swap) {
      z-index: 1;
    }
    .backdrop {
      display: grid;
      grid-template: 100% / 100%;
      place-items: center;
      border-radius: inherit;
    }
    [part~='zone'] {
      box-sizing: border-box;
      width: 100%;
      height: 100%;
      /* With the border always there, lighting up a thousand zones takes no layout. */
      border: 1px dashed transparent;
      border-radius: inherit;
    }
    /* A sticky box stays within its parent, less its margins: these let it follow any amount of scrolling. */
    .scrolled {
      position: sticky;
      margin: -8000000px;
    }
    /* Firefox places a new sticky box only when its scroller is laid out, which this change brings about. */
    .backdrop:has(.scrolled) {
      max-width: 100%;
    }
    [part~='active'] {
      border: ${look(css`1px dashed ${accent}`)};
    }
    [part~='over'] {
      border: ${look(css`1px solid ${accent}`)};
      background: ${look(tint(accent, 6))};
    }
    [part='placeholder'] {
      position: absolute;
      inset: 0 auto auto 0;
      margin: 0;
      padding: 0;
      color: inherit;
    }
    [popover] {
      position: fixed;
    }
    .entrance {
      position: absolute;
      width: 1px;
      height: 1px;
      contain: strict;
      clip-path: inset(50%);
      white-space: nowrap;
    }
    .entrance::before {
      content: attr(data-empty);
    }
    .entrance:not([tabindex], [data-empty]) {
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
