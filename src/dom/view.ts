import type { CSSResult, CSSResultOrNative } from '@lit/reactive-element';

export type View = Window & typeof globalThis;

/** The window that shows a node, which need not be the one that loaded the kit. That one stands in once it is gone. */
export const viewOf = (node: Node): View =>
  (node.ownerDocument ?? (node as Document)).defaultView ?? (globalThis as View);

// `instanceof` is false for the nodes of another window.
export const isElement = (node: unknown): node is HTMLElement => (node as Node | null)?.nodeType === 1;
export const isText = (node: unknown): node is Text => (node as Node | null)?.nodeType === 3;
export const isHtml = (node: unknown): node is HTMLElement => isElement(node) && 'offsetWidth' in node;
export const isSvg = ({ namespaceURI }: Element): boolean => !!namespaceURI?.endsWith('svg');

export const hasTag = <Tag extends keyof HTMLElementTagNameMap>(
  node: unknown,
  tag: Tag,
): node is HTMLElementTagNameMap[Tag] => (node as Element | null)?.localName === tag;

/** The host of the shadow root that a node is in, if it is in one. */
export function hostOf(node: Node): HTMLElement | undefined {
  const root = node.getRootNode();
  // A detached link has a `host` too.
  return isElement(root) ? undefined : ((root as ShadowRoot).host as HTMLElement | undefined);
}

const sheets = new WeakMap<Document, Map<CSSResultOrNative, CSSStyleSheet>>();

/** Adds styles to the tree that a node is in, once. A sheet serves only the document that it was made for. */
export function adoptStyles(node: Node, styles: CSSResultOrNative[]): void {
  const root = (isElement(node) ? node.getRootNode() : node) as Partial<DocumentOrShadowRoot>;
  const page = node.ownerDocument!;
  if (!page.defaultView || !root.adoptedStyleSheets) return;
  const made = sheets.get(page) ?? new Map<CSSResultOrNative, CSSStyleSheet>();
  sheets.set(page, made);
  for (const style of styles) {
    let sheet = 'cssText' in style ? made.get(style) : style;
    if (!sheet) {
      made.set(style, (sheet = new page.defaultView.CSSStyleSheet()));
      sheet.replaceSync((style as CSSResult).cssText);
    }
    if (!root.adoptedStyleSheets.includes(sheet))
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }
}
