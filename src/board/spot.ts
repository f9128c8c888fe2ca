import { ancestry, childrenOf, isSlot } from '../dom/tree.js';
import { nodeOf } from './item.js';
import type { Zone } from './zone.js';

/** A place in the DOM at which an item shows up inside a zone. */
export interface Spot {
  parent: ParentNode;
  before: Element | null;
  slot: string;
}

const LISTS = 'tbody, ul, ol, menu';

export function spotAfter(item: HTMLElement, zone?: Zone): Spot {
  const node = nodeOf(item, zone?.element);
  return { parent: node.parentNode!, before: node.nextElementSibling, slot: node.slot };
}

function spotInSlot(slot: HTMLSlotElement): Spot {
  const passedOn = slot.assignedElements().find(isSlot);
  const { host } = slot.getRootNode() as Partial<ShadowRoot>;
  return passedOn
    ? spotInSlot(passedOn)
    : { parent: host ?? slot, before: null, slot: host ? slot.name : '' };
}

const looksLike = (model: Element | null | undefined) => (element: Element) =>
  element.localName === model?.localName && element.className === model.className;

/**
 * Where the first item goes in an empty zone, which may have a header, a footer, a wrapper or a slot.
 * That is where its last item was; else where `model`, the zone that the item comes from, has its own.
 */
export function emptySpotIn(zone: Zone, model?: Zone): Spot & { container: HTMLElement } {
  const { element, vacatedSpot } = zone;
  const isOwn = (inner: Element) => ancestry(inner).find((each) => zone.markup.isZone(each)) === element;
  const inside = [...element.querySelectorAll<HTMLElement>('*')].filter(isOwn);

  const slots = inside.filter(isSlot).filter((slot) => slot.getRootNode() instanceof ShadowRoot);
  const slot = slots.find(({ name }) => name === (vacatedSpot?.slot ?? '')) ?? slots[0];
  if (vacatedSpot?.parent.isConnected) {
    const { parent } = vacatedSpot;
    const container = element.contains(parent) ? (parent as HTMLElement) : (slot ?? element);
    return { ...vacatedSpot, container };
  }
  if (slot) return { ...spotInSlot(slot), container: slot };

  const lastOfModel = model?.items.at(-1);
  const like = lastOfModel && spotAfter(lastOfModel, model);
  const wrapper = like?.parent === model?.element ? undefined : (like?.parent as Element | undefined);
  const parent =
    inside.find(looksLike(wrapper)) ??
    inside.find((inner) => inner.matches(LISTS) && !inner.children[0]) ??
    element;
  const children = childrenOf(parent);
  const before =
    children.findLast(looksLike(like?.before)) ?? children.find((child) => child.matches('footer'));
  return { parent, before: before ?? null, slot: '', container: parent };
}
