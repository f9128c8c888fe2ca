import { attributeFor } from '../dom/attributes.js';
import { IS_FULL } from '../dom/edition.js';
import { warn } from '../dom/warn.js';
import { otherAxis, type Axis, type Point } from '../geometry/rect.js';
import { READERS } from './readers.js';

// Registered symbols, so that the elements of one copy of the kit work with the code of another.
export const kind: unique symbol = Symbol.for('dnd-elements:kind');
export const managerOf: unique symbol = Symbol.for('dnd-elements:manager');
export const showState: unique symbol = Symbol.for('dnd-elements:state');

export type Kind = 'context' | 'zone' | 'item' | 'handle';

export type State =
  | 'active'
  | 'over'
  | 'occupied'
  | 'full'
  | 'dragging'
  | 'carried'
  | 'selected'
  | 'pending'
  | 'disabled'
  | 'handled'
  | 'selectable'
  | 'backed'
  | 'stowed'
  | 'unfixed'
  | 'filled'
  | 'inline'
  | 'spaced';

/** An element that may be one of the kit's own. */
export type KitElement = HTMLElement & {
  readonly [kind]?: Kind;
  [showState]?(state: State, on: boolean): void;
};

export const kindOf = (element: KitElement): Kind | undefined => element[kind];

/** A list of names: an array, or one string with spaces between them. */
export type Names = string | readonly string[];

/** Scripts also hand over a number, a set, or `false` for none. */
export function namesIn(names: Names | number | false | null | undefined): readonly string[] {
  if (!names && names !== 0) return [];
  return typeof names === 'object' ? Array.from(names, String) : String(names).split(/\s+/).filter(Boolean);
}

export interface ItemSettings {
  draggableId?: string;
  label?: string;
  groups?: Names;
  dropTargets?: Names;
  disabled?: boolean;
  selected?: boolean;
  index?: number;
  level?: number;
  pinned?: boolean;
  receives?: boolean;
  spring?: boolean;
}

export interface ZoneSettings {
  dropzoneId?: string;
  label?: string;
  groups?: Names;
  capacity?: number;
  disabled?: boolean;
  unordered?: boolean;
  swap?: boolean;
  copy?: boolean;
  indicator?: string;
  name?: string;
  external?: Names;
  tree?: boolean;
  maxLevel?: number;
  columns?: boolean;
  /** Always `"x y"`. */
  snap?: string;
  long?: boolean;
  context?: string;
}

export type ClassName = 'droppable:active' | 'droppable:occupied' | 'droppable:over' | 'source:dragging';

export type Dropzones = string | Element | Iterable<Element> | (() => string | Element | Iterable<Element>);

/** Chooses the target among the zones that accept the drag, or none. */
export type Collision = (
  item: DOMRect,
  pointer: Point,
  zones: HTMLElement[],
) => HTMLElement | null | undefined;

export interface AutoScrollOptions {
  /** How near to an edge scrolling starts, in pixels. */
  edge?: number;
  /** Pixels a second at the very edge, before it gathers speed. */
  speed?: number;
  /** Return false to leave an element still. The page is `document.scrollingElement`. */
  canScroll?: (element: HTMLElement) => boolean | void;
}

export const DEFAULT_TOLERANCE = 32;

export interface ContextSettings {
  controlled: boolean;
  distance: number;
  touchDelay: number;
  tolerance: number;
  collision: 'pointer' | 'item' | Collision;
  autoScroll: boolean | 'on' | 'off' | AutoScrollOptions;
  unstyled: boolean;
  axis?: 'x' | 'y';
  constrain?: 'zone' | 'context';
  clickToMove: boolean;
  multiple: boolean;
  draggableSelector?: string;
  handleSelector?: string;
  dropzones?: Dropzones;
  classes: Partial<Record<ClassName, Names>>;
  channel?: string;
}

/** Whether the context's `axis` rules out movement along this one. */
export const isLocked = (context: HTMLElement, axis: Axis): boolean =>
  setting(context, 'axis') === otherAxis(axis);

/** The `data-` attributes whose change the kit must hear of. */
export const PLAIN_ATTRIBUTES = (
  'draggable-id dropzone-id groups drop-targets capacity disabled selected index unordered swap copy indicator name' +
  (IS_FULL ? ' level pinned receives spring tree max-level columns snap long context' : '')
)
  .split(' ')
  .map((name) => `data-${name}`);

type Settings = ItemSettings & ZoneSettings & Partial<ContextSettings> & { longPress?: boolean };
export type Flag = {
  [Name in keyof Settings]-?: Settings[Name] extends boolean | undefined ? Name : never;
}[keyof Settings];

/**
 * Reads a property of a custom element, or the `data-` twin on a plain one, in its clean form. A blank value counts as
 * none. So does one that makes no sense, after a warning.
 */
export function setting<Name extends Exclude<keyof Settings, Flag>>(
  element: KitElement,
  name: Name,
): Settings[Name] | undefined {
  const stated = ((element[kind] ? element : element.dataset) as Settings)[name] ?? undefined;
  const reader = READERS[name];
  if (!reader || stated === undefined) return stated;
  const value = typeof stated === 'string' ? stated.trim() : stated;
  if (value === '') return undefined;
  const clean = reader[0](value) as Settings[Name];
  if (clean === undefined) {
    const attribute = IS_FULL && !element[kind] ? `data-${attributeFor(name)}` : attributeFor(name);
    warn(
      element,
      `has ${attribute}="${element.getAttribute(attribute) || (stated as string)}". Use ${reader[1]}.`,
    );
  }
  return clean;
}

/** As `setting`, for booleans. Frameworks write `data-disabled="false"` for false. */
export const flag = (element: KitElement, name: Flag): boolean =>
  element[kind] ? !!(element as Settings)[name] : !/^\s*false\s*$/i.test(element.dataset[name] ?? 'false');

export function setSelected(item: KitElement, selected: boolean): void {
  if (item[kind]) (item as ItemSettings).selected = selected;
  else if (selected) item.dataset.selected = '';
  else delete item.dataset.selected;
}
