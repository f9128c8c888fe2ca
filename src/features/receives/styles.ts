import { css } from '@lit/reactive-element';

/** No gap shows a drop onto an item, so a plain item is outlined too, unless the page has a rule of its own. */
export const plainStyles = css`
  @layer base {
    [data-receives][data-dnd-state~='over'] {
      outline: 2px solid var(--dnd-accent, var(--_dnd-accent, Highlight));
    }
  }
`;
