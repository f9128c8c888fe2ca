const warned = new WeakMap<Element, Set<string>>();

/** Reports a mistake in the markup, once for each element. `advice` names the mistake and its cure. */
export function warn(element: Element, advice: string): void {
  const given = warned.get(element) ?? new Set();
  if (given.has(advice)) return;
  warned.set(element, given.add(advice));
  // The advice quotes users' ids, so it must not be the format string.
  console.warn('%s', `dnd-elements: <${element.localName}> ${advice}`, element);
}
