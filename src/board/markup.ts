import { attributeFor } from '../dom/attributes.js';
import { attempt } from '../dom/scope.js';
import { IS_FULL } from '../dom/edition.js';
import { childrenOf, closest, flatChildren, flatParent, isSlot } from '../dom/tree.js';
import { hostOf, isElement } from '../dom/view.js';
import { warn } from '../dom/warn.js';
import { contextOf, joinedTo, type Joinable } from './joined.js';
import { kindOf, setting, type ContextSettings, type Dropzones } from './settings.js';

export interface Contents {
  items: HTMLElement[];
  /** The items and whatever lies among them, such as headings and footers, in order. */
  children: HTMLElement[];
  /** For each child, how many items come before it. */
  positions: number[];
}

export interface Survey {
  zones: HTMLElement[];
  /** Items outside every zone. */
  looseItems: HTMLElement[];
}

/** A click on one of these, or a key, means something of its own. */
export const ACTIVATED = `a[href], label, summary, [role=link], [role=tab], [role=checkbox], [role=radio], [role=switch],
  [role^=menuitem], [aria-expanded], [aria-haspopup], [popovertarget], [commandfor]`;

/** Where a zone that is one of the page's components shows its children. */
export const defaultSlotOf = (zone: HTMLElement): HTMLElement | null | undefined =>
  kindOf(zone) ? null : zone.shadowRoot?.querySelector('slot:not([name])');

/** Other kits name a zone after "droppable". */
export function checkZoneName(element: Element): void {
  if (element.matches('[data-droppable-id]')) warn(element, 'has data-droppable-id. Use data-dropzone-id.');
}

/** Tells which elements under one context are its zones, items and handles, custom and plain alike. */
export class Markup {
  /** The zones that the last survey found. */
  zones: HTMLElement[] = [];
  readonly #context: HTMLElement & ContextSettings;
  readonly #watch: (root: Node) => void;
  #itemSelector = '';
  #handleSelector = '';
  #zoneSelector = '';
  #listedZones = new Set<Element>();
  #returnedZones?: Exclude<Dropzones, () => unknown>;

  /** `watch` is told of each other tree that the markup turns out to reach into. */
  constructor(context: HTMLElement & ContextSettings, watch: (root: Node) => void) {
    this.#context = context;
    this.#watch = watch;
  }

  /** Calls `dropzones` if it is a function. */
  askForZones(): void {
    const { dropzones } = this.#context;
    this.#returnedZones = typeof dropzones === 'function' ? attempt(dropzones) : undefined;
  }

  readSelectors(): void {
    const dropzones = setting(this.#context, 'dropzones');
    const zones = (typeof dropzones === 'function' ? this.#returnedZones : dropzones) ?? [];
    this.#itemSelector = this.#selector('[data-draggable-id]', 'draggableSelector');
    this.#handleSelector = this.#selector('[data-drag-handle]', 'handleSelector');
    this.#zoneSelector = this.#selector(
      '[data-dropzone-id]',
      'dropzones',
      typeof zones === 'string' ? zones : '',
    );
    this.#listedZones = new Set(
      typeof zones === 'string' ? [] : isElement(zones) ? [zones] : (zones as Iterable<Element>),
    );
  }

  #selector(
    standard: string,
    name: 'draggableSelector' | 'handleSelector' | 'dropzones',
    custom = setting(this.#context, name) as string | undefined,
  ): string {
    try {
      if (custom) this.#context.matches(custom);
      return custom ? `${standard}, ${custom}` : standard;
    } catch {
      warn(
        this.#context,
        `cannot use "${custom}"${IS_FULL ? ` as ${attributeFor(name)}` : ''}. Give it a valid CSS selector.`,
      );
      return standard;
    }
  }

  isItem(element: HTMLElement): boolean {
    const own = kindOf(element);
    return own ? own === 'item' : element.matches(this.#itemSelector);
  }

  isHandle(element: HTMLElement): boolean {
    return kindOf(element) === 'handle' || element.matches(this.#handleSelector);
  }

  /** Whether a click or a key on an element picks its item up. A handle that is a tab or a link only drags. */
  isGripButton(element: HTMLElement): boolean {
    return this.isHandle(element) && (!!kindOf(element) || !element.matches(ACTIVATED));
  }

  isZone(element: HTMLElement): boolean {
    const own = kindOf(element);
    return own ? own === 'zone' : this.#listedZones.has(element) || element.matches(this.#zoneSelector);
  }

  /** Whether this context is the nearest one around an element, or the one that its zone has joined. */
  owns(element: HTMLElement): boolean {
    if (IS_FULL) return contextOf(element) === this.#context;
    return closest(flatParent(element), (each) => kindOf(each) === 'context') === this.#context;
  }

  #childrenOf(element: HTMLElement): HTMLElement[] {
    if (kindOf(element)) return childrenOf(element);
    if (element.shadowRoot) this.#watch(element.shadowRoot);
    if (isSlot(element)) this.#watch(hostOf(element) ?? element);
    return flatChildren(element);
  }

  #isBoundary(element: HTMLElement): boolean {
    return kindOf(element) === 'context' || this.isZone(element);
  }

  /** Finds the zones, without visiting their items: inside a zone, a native query looks for plain ones. */
  survey(registered: Iterable<HTMLElement>): Survey {
    const zones = new Set<HTMLElement>();
    const looseItems: HTMLElement[] = [];
    const visit = (element: HTMLElement) => {
      if (kindOf(element) === 'context') return;
      if (this.isItem(element)) looseItems.push(element);
      if (!this.isZone(element)) {
        checkZoneName(element);
        return this.#childrenOf(element).forEach(visit);
      }
      zones.add(element);
      searchInside(element);
    };
    const searchInside = (root: HTMLElement) => {
      if (root.matches(this.#zoneSelector)) zones.add(root);
      for (const inner of root.querySelectorAll<HTMLElement>(`${this.#zoneSelector}, slot`)) {
        if (isSlot(inner)) this.#childrenOf(inner).forEach(searchInside);
        else zones.add(inner);
      }
    };
    childrenOf(this.#context).forEach(visit);
    for (const zone of [...registered, ...this.#listedZones] as HTMLElement[]) {
      zones.add(zone);
      if (IS_FULL && (zone as Joinable)[joinedTo]) {
        this.#watch(zone);
        searchInside(zone);
      }
      this.#watch(hostOf(zone) ? zone : this.#context);
    }
    this.zones = [...zones].filter((zone) => this.owns(zone));
    return { zones: this.zones, looseItems };
  }

  /** What a zone holds, through wrappers, shadow roots and slots. It stops after `limit` items. */
  contentsOf(zone: HTMLElement, limit = Infinity): Contents {
    const items: HTMLElement[] = [];
    const children: HTMLElement[] = [];
    const positions: number[] = [];
    const visit = (element: HTMLElement) => {
      const position = items.length;
      const firstChild = children.length;
      if (this.isItem(element)) items.push(element);
      else if (!this.#isBoundary(element)) {
        visitChildren(element);
        if (items.length > position || isSlot(element)) return;
        // With no item inside, it is one child.
        children.length = positions.length = firstChild;
      }
      children.push(element);
      positions.push(position);
    };
    const visitChildren = (parent: HTMLElement) => {
      if (!kindOf(parent) && (parent.shadowRoot || isSlot(parent)))
        return this.#childrenOf(parent).forEach(visit);
      let child = parent.firstElementChild;
      for (; child && items.length < limit; child = child.nextElementSibling) visit(child as HTMLElement);
    };
    visitChildren(zone);
    // An empty component's first item goes inside its frame, and not after that.
    if (IS_FULL && !items.length && defaultSlotOf(zone)) children.length = positions.length = 0;
    return { items, children, positions };
  }

  gripButtonOf(item: HTMLElement): HTMLElement | undefined {
    const handle = this.handleOf(item);
    return handle && this.isGripButton(handle) ? handle : undefined;
  }

  /** The first handle that is an item's own, and not that of an item inside it. */
  handleOf(item: HTMLElement): HTMLElement | undefined {
    for (const child of this.#childrenOf(item)) {
      if (this.isHandle(child)) return child;
      const handle = this.isItem(child) || kindOf(child) === 'context' ? undefined : this.handleOf(child);
      if (handle) return handle;
    }
    return undefined;
  }
}
