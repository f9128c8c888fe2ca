import { css, unsafeCSS } from '@lit/reactive-element';
import { IS_FULL } from '../dom/edition.js';
import { accent } from './shared.styles.js';

/** No gap shows a drop onto an item, so the item must. */
const receivingStyles = () => css`
  [data-receives][data-dnd-state~='over'] {
    outline: 2px solid ${accent};
  }
`;

/**
 * Styles for what no shadow root can reach. Its layer is the one that Tailwind ranks below its utilities, and
 * any rule outside a layer wins too.
 */
export const plainStyles = css`
  @layer base {
    [data-dnd-state~='stowed'] {
      display: none !important;
    }
    ${IS_FULL ? receivingStyles() : unsafeCSS('')}
    dnd-context :is([data-draggable-id], [data-drag-handle]) {
      cursor: grab;
    }
    dnd-context [data-draggable-id]:has([data-drag-handle], dnd-handle),
    dnd-context [data-draggable-id][data-disabled]:not([data-disabled~='false' i]) {
      cursor: auto;
    }
    dnd-context
      :is([data-no-drag], dialog, [role$='dialog'], [role='menu'], [popover]:not([popover='manual'])) {
      cursor: auto;
      -webkit-user-select: text;
    }
  }
`;
