const lent = new WeakMap<Element, Set<string>>();

export const lentAttributes = (element: Element): Set<string> => lent.get(element) ?? new Set();

/** Gives an element an attribute for the time being, unless the page has given it its own. */
export function lend(element: Element, name: string, value: string): void {
  const names = lentAttributes(element);
  if (element.hasAttribute(name) && !names.has(name)) return;
  lent.set(element, names.add(name));
  element.setAttribute(name, value);
}

export function takeBack(element: Element): void {
  for (const name of lentAttributes(element)) element.removeAttribute(name);
  lent.delete(element);
}
