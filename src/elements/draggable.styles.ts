import { css, unsafeCSS, type CSSResult } from '@lit/reactive-element';
import { IS_FULL } from '../dom/edition.js';
import { LIFTED_SHADOW } from '../feedback/lifted-look.js';
import { accent, line, look, paper, radius } from './shared.styles.js';

/** An outline, unlike a border, changes no size and shows in forced colours. */
const overStyles = (selector: CSSResult) => css`
  ${selector} {
    outline: 2px solid ${accent};
    background: ${look(css`color-mix(in srgb, ${accent} 20%, ${paper})`)};
  }
`;

/** An item's look. `when` makes a selector for the item, with a condition on it. */
export function itemStyles(when: (condition: string) => string): CSSResult {
  const item = (condition = '') => unsafeCSS(when(condition));
  const styles = css`
    ${item()} {
      display: block;
      box-sizing: border-box;
      margin-block-end: ${look(css`0.5rem`)};
      padding: ${look(css`0.5rem 0.75rem`)};
      border: ${look(css`1px solid ${line}`)};
      border-radius: ${look(radius)};
      background: ${look(paper)};
    }
    ${item(':not([disabled], :state(handled))')} {
      cursor: grab;
      -webkit-user-select: none;
      user-select: none;
      -webkit-touch-callout: none;
    }
    ${item(':state(selectable)')} {
      -webkit-user-select: text;
      user-select: text;
    }
    ${item(':is([hidden], :state(stowed))')} {
      display: none !important;
    }
    ${item(':focus-visible')} {
      outline: 2px solid ${accent};
    }
    ${item(':state(selected)')} {
      border-color: ${look(accent)};
      background: ${look(css`color-mix(in srgb, ${accent} 12%, ${paper})`)};
    }
    ${item(':popover-open')} {
      box-shadow: ${unsafeCSS(LIFTED_SHADOW)};
    }
    ${item(':state(dragging):not(:state(selected))')} {
      background: ${paper};
    }
    ${item(':state(pending)')} {
      border-style: ${look(css`dashed`)};
      opacity: calc(1 - ${look(css`0.25`)});
      cursor: progress;
    }
    @media (forced-colors: active) {
      ${item(':is(:state(selected), :state(dragging))')} {
        outline: 2px solid Highlight;
      }
    }
  `;
  return IS_FULL
    ? css`
        ${styles} ${overStyles(item(':state(over)'))}
      `
    : styles;
}

export const draggableStyles = itemStyles((condition) => (condition ? `:host(${condition})` : ':host'));
