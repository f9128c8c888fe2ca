import { insert } from './arrange.js';
import type { Board } from './board.js';
import { idOf, nodeOf } from './item.js';
import type { Zone } from './zone.js';

/**
 * By id, the dividers that items lay between: headings, footers and whatever else is among them. An index cannot
 * tell the end of one section from the start of the next.
 */
export type Sections = Map<string, { start?: WeakRef<Element>; end?: WeakRef<Element> }>;

const dividersIn = ({ contents: { items, children, positions } }: Zone) =>
  children.length > items.length
    ? children.filter((child, number) => child !== items[positions[number]!])
    : [];

export function readSections(board: Board, items: HTMLElement[]): Sections {
  const wanted = new Set(items);
  const sections: Sections = new Map();
  for (const zone of new Set(items.flatMap((item) => board.zoneOf(item) ?? []))) {
    const dividers = dividersIn(zone).map((divider) => new WeakRef(divider));
    if (!dividers.length) continue;
    zone.contents.children.forEach((child, number) => {
      const passed = number - zone.contents.positions[number]!;
      if (wanted.has(child))
        sections.set(idOf(child), { start: dividers[passed - 1], end: dividers[passed] });
    });
  }
  return sections;
}

/** Whether a divider lies on one side of a node, with nothing but other dividers between them. */
function liesBeside(
  node: Element,
  side: 'previousElementSibling' | 'nextElementSibling',
  divider: Element | undefined,
  dividers: Set<Element | null>,
): divider is Element {
  let sibling = node[side];
  while (sibling !== divider && dividers.has(sibling)) sibling = sibling![side];
  return sibling === divider;
}

/** Takes items that are back at their indexes across the dividers that keep them from their sections. */
export function restoreSections(board: Board, sections: Sections | undefined, dropzoneIds: string[]): void {
  if (!sections?.size) return;
  for (const zone of board.zones.filter(({ id }) => dropzoneIds.includes(id))) {
    const dividers = new Set(dividersIn(zone));
    const returned = (dividers.size ? zone.items : []).flatMap((item) => {
      const { start, end } = sections.get(idOf(item)) ?? {};
      return start || end
        ? { node: nodeOf(item, zone.element), start: start?.deref(), end: end?.deref() }
        : [];
    });
    const put = (node: HTMLElement, before: Element | null) =>
      insert(node, { parent: node.parentNode!, before, slot: node.slot });
    for (const { node, end } of returned) {
      if (liesBeside(node, 'previousElementSibling', end, dividers)) put(node, end);
    }
    for (const { node, start } of returned.reverse()) {
      if (liesBeside(node, 'nextElementSibling', start, dividers)) put(node, start.nextElementSibling);
    }
  }
  board.rearranged();
}
