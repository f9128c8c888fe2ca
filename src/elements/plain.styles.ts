import { css } from '@lit/reactive-element';

/**
 * Styles for what no shadow root can reach. Its layer is the one that Tailwind ranks below its utilities, and
 * any rule outside a layer wins too.
 */
export const plainStyles = css`
  @layer base {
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
