import type { Point } from '../geometry/rect.js';
import { isElement } from './view.js';

/** The parent in the tree that people see: through slots, and out of shadow roots. */
export const flatParent = (node: Element): HTMLElement | null =>
  node.assignedSlot ??
  node.parentElement ??
  ((node.parentNode as ShadowRoot | null)?.host as HTMLElement) ??
  null;

/** An element and its ancestors in the flat tree, innermost first. */
export function ancestry(element: Element | null | undefined): HTMLElement[] {
  const chain: HTMLElement[] = [];
  for (let node = element; node; node = flatParent(node)) chain.push(node as HTMLElement);
  return chain;
}

/** The innermost of an element and its ancestors that passes `test`. It goes no further up than that. */
export function closest(
  element: Element | null | undefined,
  test: (each: HTMLElement) => unknown,
): HTMLElement | undefined {
  for (let node = element; node; node = flatParent(node))
    if (test(node as HTMLElement)) return node as HTMLElement;
  return undefined;
}

export const isWithin = (element: Element | null | undefined, ancestor: HTMLElement): boolean =>
  !!closest(element, (each) => each === ancestor);

/** Sorts elements as they come in the flat tree. */
export function inDocumentOrder(elements: HTMLElement[]): HTMLElement[] {
  const paths = new Map(elements.map((element) => [element, ancestry(element).reverse()]));
  return elements.sort((a, b) => {
    const [pathA, pathB] = [paths.get(a)!, paths.get(b)!];
    const fork = pathA.findIndex((each, depth) => each !== pathB[depth]);
    if (fork < 0 || !pathB[fork]) return pathA.length - pathB.length;
    // A sort compares each with the one before it. Asked this way round, Chromium need not walk all the siblings.
    return pathB[fork].compareDocumentPosition(pathA[fork]!) & Node.DOCUMENT_POSITION_FOLLOWING ? 1 : -1;
  });
}

export const isSlot = (node: Node): node is HTMLSlotElement => (node as Element).localName === 'slot';

export function childrenOf(parent: ParentNode): HTMLElement[] {
  const children: HTMLElement[] = [];
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    children.push(child as HTMLElement);
  }
  return children;
}

export function flatChildren(element: Element): HTMLElement[] {
  const assigned = isSlot(element) ? (element.assignedElements() as HTMLElement[]) : [];
  return assigned.length ? assigned : childrenOf(element.shadowRoot ?? element);
}

/** The elements that an event passed through, innermost first. */
export const pathOf = (event: Event): HTMLElement[] => event.composedPath().filter(isElement);

function descend(
  near: Element,
  pick: (root: DocumentOrShadowRoot) => Element | null,
): HTMLElement | undefined {
  let element = pick(near.ownerDocument);
  for (let inner; element?.shadowRoot && (inner = pick(element.shadowRoot)) && inner !== element;) {
    element = inner;
  }
  return (element as HTMLElement | null) ?? undefined;
}

/** This and the next two ask the document that `near` is in. */
export const focusedElement = (near: Element): HTMLElement | undefined =>
  descend(near, (root) => root.activeElement);

export const isFocusLost = ({ ownerDocument }: Element): boolean =>
  ownerDocument.activeElement === ownerDocument.body;

export const elementAt = ({ x, y }: Point, near: Element): HTMLElement | undefined =>
  descend(near, (root) => root.elementFromPoint(x, y));

export const modalAround = (element: Element): HTMLElement | undefined =>
  ancestry(element).find((ancestor) => ancestor.matches(':modal'));

export function createElement<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Node[]
): HTMLElementTagNameMap[Tag] {
  // eslint-disable-next-line no-restricted-globals -- Whichever document it is put in adopts it.
  const element = document.createElement(tag);
  for (const name in attributes) element.setAttribute(name, attributes[name]!);
  element.append(...children);
  return element;
}

/** Sets an attribute, or removes it when there is no value. */
export function setAttribute(element: Element, name: string, value?: string | null): void {
  if (!value) element.removeAttribute(name);
  else if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}
