import { IS_FULL } from '../dom/edition.js';
import type { Scope } from '../dom/scope.js';
import { closest } from '../dom/tree.js';
import { warn } from '../dom/warn.js';
import { kindOf, setting } from './settings.js';

/** On a zone that has joined a context by its id: that context. */
export const joinedTo: unique symbol = Symbol.for('dnd-elements:joined');

export type Joinable = HTMLElement & { [joinedTo]?: HTMLElement };

/** The nearest context around an element, or the one that a zone on the way there has joined. */
export function contextOf(element: Element | undefined): HTMLElement | undefined {
  const found: Joinable | undefined = closest(
    element,
    (each: Joinable) => !!each[joinedTo] || (each !== element && kindOf(each) === 'context'),
  );
  return found?.[joinedTo] ?? found;
}

/** How long a context that a zone names is given to turn up. */
const LATE_CONTEXT = 3000;

/** The context that a zone names, which may not be upgraded yet. */
export function contextFor(zone: HTMLElement): HTMLElement | null {
  const id = setting(zone, 'context') ?? zone.getAttribute('context');
  const root = zone.getRootNode() as Partial<Document>;
  return (id && root.getElementById?.(id)) || null;
}

/** Warns unless a zone comes to join the context that it names. */
export function expectContext(zone: Joinable): void {
  if (zone[joinedTo]) return;
  setTimeout(() => {
    const id = setting(zone, 'context');
    if (id && zone.isConnected && !zone[joinedTo] && contextFor(zone)?.localName !== 'dnd-context')
      warn(
        zone,
        `names the context "${id}", but no <dnd-context> in its document or shadow root has that id.`,
      );
  }, LATE_CONTEXT);
}

/** Adds one of a context's listeners to another element, until the scope ends. */
type AddListener = (target: HTMLElement, scope: Scope) => void;

const listeners = new WeakMap<HTMLElement, Set<AddListener>>();

/** What `listenInside` has added to a context, for the zones that join it from outside. */
export const listenersOf = (context: HTMLElement): Iterable<AddListener> => listeners.get(context) ?? [];

/** Listens to all of a board: its context, and the zones that join it. Call it as the context connects. */
export function listenInside<Type extends keyof WindowEventMap>(
  scope: Scope,
  context: HTMLElement,
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
  options?: AddEventListenerOptions,
): void {
  scope.listen(context, type, listener, options);
  if (!IS_FULL) return;
  const add: AddListener = (target, inner) => inner.listen(target, type, listener, options);
  const added = listeners.get(context) ?? new Set();
  listeners.set(context, added.add(add));
  scope.onEnd(() => added.delete(add));
}
