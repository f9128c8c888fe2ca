import { IS_FULL } from '../dom/edition.js';
import { ancestry, childrenOf, isSlot } from '../dom/tree.js';
import { hostOf } from '../dom/view.js';
import { nodeOf } from './item.js';
import { defaultSlotOf } from './markup.js';
import type { Markup } from './markup.js';

/** A place in the DOM at which an item shows up inside a zone. */
export interface InsertionPoint {
  parent: ParentNode;
  before: Element | null;
  slot: string;
}

/** As much of a zone as it takes to find an insertion point. */
interface Zone {
  element: HTMLElement;
  items: HTMLElement[];
  markup: Markup;
  lastInsertion?: InsertionPoint;
}

const LISTS = 'tbody, ul, ol, menu';

export function insertionAfter(item: HTMLElement, zone?: Zone): InsertionPoint {
  const node = nodeOf(item, zone?.element);
  return { parent: node.parentNode!, before: node.nextElementSibling, slot: node.slot };
}

function insertionInSlot(slot: HTMLSlotElement): InsertionPoint {
  const passedOn = slot.assignedElements().find(isSlot);
  const { host } = slot.getRootNode() as Partial<ShadowRoot>;
  return passedOn
    ? insertionInSlot(passedOn)
    : { parent: host ?? slot, before: null, slot: host ? slot.name : '' };
}

const looksLike = (model: Element | null | undefined) => (element: Element) =>
  element.localName === model?.localName && element.className === model.className;

/**
 * Where the first item goes in an empty zone, which may have a header, a footer, a wrapper or a slot.
 * That is where its last item was; else where `model`, the zone that the item comes from, has its own.
 */
export function insertionInEmpty(zone: Zone, model?: Zone): InsertionPoint & { container: HTMLElement } {
  const { element, lastInsertion } = zone;
  const isOwn = (inner: Element) => ancestry(inner).find((each) => zone.markup.isZone(each)) === element;
  const inside = [...element.querySelectorAll<HTMLElement>('*')].filter(isOwn);

  const slots = inside.filter(isSlot).filter(hostOf);
  const slot = slots.find(({ name }) => name === (lastInsertion?.slot ?? '')) ?? slots[0];
  if (lastInsertion?.parent.isConnected) {
    const { parent } = lastInsertion;
    const container = element.contains(parent) ? (parent as HTMLElement) : (slot ?? element);
    return { ...lastInsertion, container };
  }
  if (slot) return { ...insertionInSlot(slot), container: slot };

  const ownSlot = IS_FULL && defaultSlotOf(element);
  if (ownSlot) return { parent: element, before: null, slot: '', container: ownSlot };

  const lastOfModel = model?.items.at(-1);
  const like = lastOfModel && insertionAfter(lastOfModel, model);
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
