function find(test: (element: Element) => boolean, root: ParentNode = document): Element | undefined {
  for (const element of root.querySelectorAll('*')) {
    const found = test(element) ? element : element.shadowRoot && find(test, element.shadowRoot);
    if (found) return found;
  }
  return undefined;
}

/** Looks inside open shadow roots too, which a browser following a hash does not. */
export const findAnchor = (name: string): Element | undefined =>
  find(({ id }) => id === name) ??
  find((element) => element instanceof HTMLAnchorElement && element.name === name);
