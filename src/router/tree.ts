/** The elements around `node` as they are rendered, from the nearest out, across slots and shadow roots. */
export function ancestorsOf(node: Element): Element[] {
  const parent = node.assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host;
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

export function focusedElement(root: DocumentOrShadowRoot = document): Element | null {
  const element = root.activeElement;
  return (element?.shadowRoot && focusedElement(element.shadowRoot)) ?? element;
}

/** Looks inside open shadow roots too, which a browser following a hash does not. */
export function findById(id: string, root: ParentNode = document): Element | undefined {
  for (const element of root.querySelectorAll('*')) {
    const found = element.id === id ? element : element.shadowRoot && findById(id, element.shadowRoot);
    if (found) return found;
  }
  return undefined;
}
