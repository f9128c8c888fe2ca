import { styleOf } from '../dom/measure.js';
import { createElement, isSlot } from '../dom/tree.js';

const MOST_ELEMENTS = 150;

const STYLES =
  `display position inset box-sizing width height margin padding overflow flex flex-flow gap place-items
  place-content grid-template-columns grid-template-rows grid-template-areas grid-auto-flow grid-area place-self order
  float z-index overflow-wrap -webkit-line-clamp -webkit-box-orient border-top border-right border-bottom border-left border-radius
  background color opacity visibility box-shadow font-family font-size font-style font-weight line-height
  text-align text-decoration text-overflow text-transform white-space vertical-align letter-spacing font-variant-numeric list-style
  transform rotate mask fill stroke stroke-width stroke-linecap stroke-linejoin object-fit`.split(/\s+/);

function paint(shell: HTMLElement, style: CSSStyleDeclaration): HTMLElement {
  for (const name of STYLES) shell.style.setProperty(name, style.getPropertyValue(name));
  return shell;
}

/** Icons are often drawn by `::before` and `::after`. */
function pseudoOf(element: Element, name: string): HTMLElement[] {
  const style = getComputedStyle(element, name);
  if (/^(none|normal|)$/.test(style.content)) return [];
  const text = /^"(.*?)"/.exec(style.content)?.[1] ?? '';
  return [paint(createElement('div', {}, new Text(text)), style)];
}

function shellOf(element: Element): HTMLElement {
  if (element instanceof HTMLCanvasElement || element instanceof HTMLVideoElement) {
    const canvas = createElement('canvas');
    const { width, height } = Object.assign(canvas, {
      width: element.offsetWidth,
      height: element.offsetHeight,
    });
    if (width && height) canvas.getContext('2d')?.drawImage(element, 0, 0, width, height);
    return canvas;
  }
  const isOpaque = element.matches('svg, img, br, input, textarea, select, progress');
  return isOpaque ? (element.cloneNode(true) as HTMLElement) : createElement('div');
}

/**
 * A lifeless likeness of an element, for when the real one cannot be lifted. The page's rules do not reach the
 * shadow root where it is shown, so it carries its styles, and it runs none of the app's components.
 */
export function pictureOf(root: HTMLElement): HTMLElement {
  let budget = MOST_ELEMENTS;
  const draw = (node: Node): Node | [] => {
    if (node instanceof Text) return node.cloneNode();
    if (!(node instanceof Element) || budget <= 0) return [];
    const style = styleOf(node);
    if (style.display === 'none' && node !== root) return [];
    budget--;
    const shell = paint(shellOf(node), style);
    if (shell.localName !== 'div') return shell;
    const children = isSlot(node)
      ? node.assignedNodes({ flatten: true })
      : (node.shadowRoot ?? node).childNodes;
    shell.append(...pseudoOf(node, '::before'), ...[...children].flatMap(draw), ...pseudoOf(node, '::after'));
    return shell;
  };
  const picture = draw(root) as HTMLElement;
  Object.assign(picture.style, { position: 'relative', inset: 0, margin: 0 });
  return picture;
}
