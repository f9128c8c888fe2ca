import { contextKey } from '../dom/context.js';
import { attempt, type Scope } from '../dom/scope.js';
import { IS_FULL } from '../dom/edition.js';
import { cleanCopiesIn, keep, keptValue, STATE_ATTRIBUTE } from '../dom/keep.js';
import { ancestry, closest, flatParent } from '../dom/tree.js';
import { isElement } from '../dom/view.js';
import type { Place } from '../lists/changes.js';
import { idOf } from './item.js';
import { Markup } from './markup.js';
import type { Messages } from './messages.js';
import {
  namesIn,
  PLAIN_ATTRIBUTES,
  showState,
  type ClassName,
  type ContextSettings,
  type KitElement,
  type State,
} from './settings.js';
import { Zone } from './zone.js';

export type ContextElement = HTMLElement & ContextSettings & { messages: Partial<Messages> };

export const boardContext = contextKey<Board>('board');

/** Each says more of the place of the item at `position`, such as its level in a tree. */
export const placeReaders: ((zone: Zone, position: number) => Partial<Place> | undefined)[] = [];

function fullPlaceOf(zone: Zone, position: number): Place {
  const place = { dropzoneId: zone.id, index: zone.indexAt(position) };
  for (const read of placeReaders) Object.assign(place, read(zone, position));
  return place;
}

const CLASS_NAMES: Partial<Record<State, ClassName>> = {
  active: 'droppable:active',
  occupied: 'droppable:occupied',
  over: 'droppable:over',
  dragging: 'source:dragging',
};

const touchesElements = ({ attributeName, addedNodes, removedNodes }: MutationRecord) =>
  !!attributeName || [addedNodes, removedNodes].some((nodes) => [].some.call(nodes, isElement));

export function showPlainState(element: HTMLElement, state: State, on: boolean): void {
  const shown = namesIn(keptValue(element, STATE_ATTRIBUTE));
  if (shown.includes(state) === on) return;
  keep(element, STATE_ATTRIBUTE, (on ? [...shown, state] : shown.filter((each) => each !== state)).join(' '));
}

export function showAnyState(element: KitElement, state: State, on: boolean): void {
  if (element[showState]) element[showState](state, on);
  else showPlainState(element, state, on);
}

/** One context's zones and items, read from the DOM when they are asked for and kept until it changes. */
export class Board {
  readonly context: ContextElement;
  readonly markup: Markup;
  readonly #observer = new MutationObserver((records) => this.#notice(records));
  readonly #registered = new Set<HTMLElement>();
  readonly #listeners = new Set<() => void>();
  readonly #appliedClasses = new WeakMap<Element, Partial<Record<State, readonly string[]>>>();
  #watched = new WeakSet<Node>();
  #zones = new Map<HTMLElement, Zone>();
  #looseItems: HTMLElement[] = [];
  #stale = true;
  #announcing = false;
  #revision = 0;

  constructor(context: ContextElement) {
    this.context = context;
    this.markup = new Markup(context, (root) => this.#watch(root));
  }

  connect(scope: Scope): void {
    this.#watch(this.context);
    this.changed();
    scope.onEnd(() => {
      this.#observer.disconnect();
      this.#watched = new WeakSet();
    });
  }

  #watch(root: Node): void {
    if (this.#watched.has(root) || !this.context.isConnected) return;
    this.#watched.add(root);
    this.#observer.observe(root, {
      subtree: true,
      childList: true,
      attributeFilter: [...PLAIN_ATTRIBUTES, 'draggable-id', 'slot'],
    });
  }

  #notice(records: MutationRecord[]): void {
    if (records.some(touchesElements)) this.changed();
  }

  /** Called as a drag starts: `dropzones` is asked again, and a selector can match anew with no change that is watched. */
  reread(): void {
    this.markup.askForZones();
    this.#stale = true;
  }

  /** Notes that zones, items or their settings may differ. Listeners hear of it once, in a microtask. */
  changed(): void {
    this.#revision++;
    this.#announce();
  }

  /** As `changed`, right after the kit has moved items itself. That makes no new `revision`. */
  rearranged(): void {
    this.#observer.takeRecords();
    this.#announce();
  }

  /** Counts the changes that the page has made. */
  get revision(): number {
    return this.#revision;
  }

  #announce(): void {
    this.#stale = true;
    if (this.#announcing) return;
    this.#announcing = true;
    queueMicrotask(() => {
      attempt(() => this.#refresh());
      this.#announcing = false;
      for (const listener of [...this.#listeners]) listener();
    });
  }

  onChange(scope: Scope, listener: () => void): void {
    const guarded = scope.guard(listener);
    this.#listeners.add(guarded);
    scope.onEnd(() => this.#listeners.delete(guarded));
  }

  /** A custom zone registers, as it may be where no search would find it. Returns the clean-up. */
  register(zone: HTMLElement): () => void {
    this.#registered.add(zone);
    this.changed();
    return () => {
      this.#registered.delete(zone);
      this.changed();
    };
  }

  /** Catches up with changes that were made a moment ago. */
  #refresh(): void {
    this.#notice(this.#observer.takeRecords());
    if (!this.#stale) return;
    this.#stale = false;
    if (IS_FULL) attempt(() => cleanCopiesIn(this.context));
    this.markup.readSelectors();
    const { zones, looseItems } = this.markup.survey(this.#registered);
    const known = this.#zones;
    this.#zones = new Map(
      zones.map((element) => [element, known.get(element) ?? new Zone(element, this.markup)]),
    );
    this.#looseItems = looseItems;
    for (const zone of known.values()) {
      zone.forgetContents();
      if (!this.#zones.has(zone.element)) this.#showFill(zone, 0, Infinity);
    }
    this.showFill();
  }

  /** Brings the `occupied` and `full` states up to date. */
  showFill(): void {
    for (const zone of this.#zones.values()) {
      const { capacity } = zone;
      this.#showFill(zone, zone.countUpTo(isFinite(capacity) ? capacity + 1 : 1), capacity);
    }
  }

  #showFill({ element }: Zone, count: number, capacity: number): void {
    this.setState(element, 'occupied', count > 0);
    this.setState(element, 'full', count >= capacity);
  }

  setState(element: KitElement, state: State, on: boolean): void {
    showAnyState(element, state, on);
    const name = CLASS_NAMES[state];
    const wanted = name && on ? namesIn(this.context.classes?.[name]) : [];
    const applied = this.#appliedClasses.get(element);
    if (!wanted.length && !applied?.[state]?.length) return;
    for (const each of applied?.[state] ?? []) if (!wanted.includes(each)) keep(element, `.${each}`);
    for (const each of wanted) keep(element, `.${each}`, each);
    this.#appliedClasses.set(element, { ...applied, [state]: wanted });
  }

  get zones(): Zone[] {
    this.#refresh();
    return [...this.#zones.values()];
  }

  get looseItems(): HTMLElement[] {
    this.#refresh();
    return this.#looseItems;
  }

  get items(): HTMLElement[] {
    return this.looseItems.concat(...this.zones.map((zone) => zone.items));
  }

  /** The zones among an element and its ancestors, innermost first. */
  zonesAround(element: Element | null | undefined): Zone[] {
    this.#refresh();
    return ancestry(element).flatMap((each) => this.#zones.get(each) ?? []);
  }

  /** The zone that holds an item. One that sits in another item with no zone between them has none. */
  zoneOf(item: HTMLElement): Zone | undefined {
    this.#refresh();
    const around = closest(flatParent(item), (each) => this.#zones.has(each) || this.markup.isItem(each));
    return around && this.#zones.get(around);
  }

  placeOf(item: HTMLElement | undefined, zone = item && this.zoneOf(item)): Place | null {
    if (!zone) return null;
    const position = zone.positionWhere((each) => each === item);
    return IS_FULL ? fullPlaceOf(zone, position) : { dropzoneId: zone.id, index: zone.indexAt(position) };
  }

  zoneById(id: string | null | undefined): Zone | undefined {
    return this.zones.find((zone) => zone.id === id);
  }

  /** Looks in the `likely` zone first, which saves a walk over all the others. */
  itemById(id: string, likely?: Zone): HTMLElement | undefined {
    this.#refresh();
    const hasId = (item: HTMLElement) => idOf(item) === id;
    return likely?.items[likely.positionWhere(hasId)] ?? this.items.find(hasId);
  }

  holds(item: HTMLElement): boolean {
    return item.isConnected && this.markup.owns(item);
  }
}
