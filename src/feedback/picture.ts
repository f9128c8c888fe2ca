import { IS_FULL } from '../dom/edition.js';
import { copyLiveState, copyScroll, withDescendants } from '../dom/live-state.js';
import { styleOf } from '../dom/measure.js';
import { createElement, isSlot } from '../dom/tree.js';
import { hasTag, isElement, isSvg, isText } from '../dom/view.js';
import { fillFor } from './lifted-look.js';

const MOST_ELEMENTS = 150;

const STYLES =
  `display position inset box-sizing width height margin padding overflow flex flex-flow gap place-items
  place-content grid-template-columns grid-template-rows grid-template-areas grid-auto-flow grid-area place-self order
  float z-index overflow-wrap -webkit-line-clamp -webkit-box-orient border-top border-right border-bottom border-left border-radius
  background color opacity visibility box-shadow font-family font-size font-style font-weight line-height
  text-align text-decoration text-overflow text-transform white-space vertical-align letter-spacing font-variant-numeric list-style
  transform rotate mask fill stroke stroke-width stroke-linecap stroke-linejoin object-fit
  ${IS_FULL ? 'object-position filter clip-path text-shadow direction appearance accent-color border-collapse border-spacing' : ''}`.match(
    /\S+/g,
  )!;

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

function stillOf(video: HTMLVideoElement): HTMLElement {
  const canvas = Object.assign(createElement('canvas'), {
    width: video.videoWidth,
    height: video.videoHeight,
  });
  canvas.getContext('2d')?.drawImage(video, 0, 0);
  return canvas;
}

/** The browser draws these itself, so they are cloned. A `<div>` stands for anything else. */
const REPLACED = 'svg, img, canvas, br, input, textarea, select, progress, meter';

/** Gives a part of a cloned `<svg>` what the page's rules and sprites would. */
function paintShape(source: Element, shape: HTMLElement): void {
  const style = styleOf(source);
  for (const name of STYLES.filter((each) => /^(fill|stroke|color|opacity|display|font)/.test(each)))
    shape.style.setProperty(name, style.getPropertyValue(name));
  const id = source.localName === 'use' && (source as SVGUseElement).href.baseVal.slice(1);
  const symbol = id ? source.ownerDocument.getElementById(id) : null;
  if (symbol?.localName === 'symbol') shape.after(symbol.cloneNode(true));
}

function cloneOf(element: HTMLElement): HTMLElement {
  const clones = withDescendants(element.cloneNode(true) as HTMLElement);
  withDescendants(element).forEach((source, number) => {
    copyLiveState(source, clones[number]!);
    if (IS_FULL && isSvg(source) && number < MOST_ELEMENTS) paintShape(source, clones[number]!);
  });
  return clones[0]!;
}

/**
 * A lifeless likeness of an element, for when the real one cannot be lifted. The page's rules do not reach the
 * shadow root where it is shown, so it carries its styles, and it runs none of the app's components.
 */
export function pictureOf(root: HTMLElement): HTMLElement {
  let budget = MOST_ELEMENTS;
  const draw = (node: Node): Node | [] => {
    if (isText(node)) return node.cloneNode();
    if (!isElement(node) || budget <= 0) return [];
    const style = styleOf(node);
    if (style.display === 'none' && node !== root) return [];
    budget--;
    if (hasTag(node, 'video')) return paint(stillOf(node), style);
    if (node.matches(REPLACED)) return paint(cloneOf(node), style);
    const shell = paint(createElement('div'), style);
    if (IS_FULL) copyScroll(node, shell);
    const children = isSlot(node)
      ? node.assignedNodes({ flatten: true })
      : (node.shadowRoot ?? node).childNodes;
    shell.append(...pseudoOf(node, '::before'), ...[...children].flatMap(draw), ...pseudoOf(node, '::after'));
    return shell;
  };
  const picture = draw(root) as HTMLElement;
  Object.assign(picture.style, { position: 'relative', inset: 0, margin: 0 }, fillFor(root));
  return picture;
}
