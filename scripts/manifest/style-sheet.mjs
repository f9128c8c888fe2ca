import postcss from 'postcss';
import * as kit from '../../dist/all.js';
import { draggableStyles } from '../../dist/elements/draggable.styles.js';

/** The room that `<dnd-file-drop>` will take for what is in its shadow root. */
const BEFORE_DEFINITION = `
  dnd-file-drop:not(:defined) {
    display: block;
    padding: calc(1.5em + 2px) calc(1em + 2px);
    text-align: center;
  }
  /* The icon. */
  dnd-file-drop:not(:defined)::before {
    content: '';
    display: block;
    height: 2.5em;
  }
  /* The button, and the default prompt. */
  dnd-file-drop:not(:defined)::after {
    content: '';
    display: block;
    height: calc(1lh + 1.2em + 2px);
  }
  dnd-file-drop:not(:defined):empty::after {
    height: calc(2lh + 1.2em + 2px);
  }
`;

/** A selector for the element itself, as the page would write it. Conditions add no specificity. */
function inPage(tag, selector) {
  const [isHost, condition] = /^:host(?:\(((?:[^()]|\((?:[^()]|\([^()]*\))*\))*)\))?$/.exec(selector) ?? [];
  return isHost ? tag + (condition ? `:where(${condition})` : '') : [];
}

/** The rules of an element's own styles that are about the element, and not about its shadow tree. */
function hostRulesOf({ name, tagName }) {
  const styles = tagName === 'dnd-draggable' ? draggableStyles : kit[name].styles;
  const sheet = postcss.parse([styles ?? []].flat(Infinity).join('\n'));
  sheet.walkComments((comment) => comment.remove());
  sheet.walkRules((rule) => {
    rule.selectors = rule.selectors.flatMap((selector) => inPage(tagName, selector));
    if (!rule.selector) rule.remove();
  });
  sheet.walkAtRules((group) => void (group.nodes?.length || group.remove()));
  return sheet.toString();
}

/**
 * `dnd-elements.css`. Tailwind has its reset in the layer `base`, where a tag's name outranks it in either
 * order of loading, and its utilities in a later one.
 */
export function styleSheet(elements) {
  const sheet = postcss.parse(`@layer base {${elements.map(hostRulesOf).join('')}${BEFORE_DEFINITION}}`);
  sheet.cleanRaws();
  return `/* dnd-elements (MIT): the default look, generated from the elements' own styles. */\n${sheet}\n`;
}
