import { plainStyles } from '../elements/plain.styles.js';
import { unsafeCSS } from '@lit/reactive-element';
import { boardContext, type Board } from '../board/board.js';
import {
  contextFor,
  contextOf,
  expectContext,
  joinedTo,
  listenersOf,
  type Joinable,
} from '../board/joined.js';
import { kindOf } from '../board/settings.js';
import { keep } from '../dom/keep.js';
import { styleOf } from '../dom/measure.js';
import { noteScrolling } from '../dom/move-element.js';
import type { Scope } from '../dom/scope.js';
import { closest, flatParent, isWithin, pathOf } from '../dom/tree.js';
import { adoptStyles, isElement } from '../dom/view.js';
import { dragContext } from '../elements/drag-state.js';
import type { Feature } from '../features/feature.js';

const NAMING = '[context], [data-context]';

const EVENTS = 'start enter leave over move spring dropped returned stop received'.split(' ');

/** What a context hands down for the default look. */
const LOOK = ['--_dnd-unstyled', '--_dnd-accent', '--_dnd-paper'];

const styles = unsafeCSS(
  plainStyles.cssText.replaceAll(
    'dnd-context',
    ':where(dnd-droppable[context], [data-dropzone-id][data-context])',
  ),
);

type ContextRequest = Event &
  Partial<Record<'context' | 'contextTarget' | 'callback' | 'subscribe', unknown>>;

/** Has those who asked for a context, and got none or a farther one, ask again. */
function announceProvider(target: HTMLElement, zone: HTMLElement): void {
  for (const context of [boardContext, dragContext]) {
    const event = new Event('context-provider', { bubbles: true, composed: true });
    target.dispatchEvent(Object.assign(event, { context, contextTarget: zone }));
  }
}

type Callback = (value: never) => void;
type EventClass = new (type: string, detail: unknown, callback: Callback) => Event;

/** Fires a zone's event on its context too. It goes no further from there, or the page would hear it twice. */
function echo(event: CustomEvent & { waitUntil?: Callback; onClose?: Callback }, context: HTMLElement): void {
  const passOn: Callback = (value) => (event.waitUntil ?? event.onClose)?.call(event, value);
  const twin = new (event.constructor as EventClass)(event.type, event.detail, passOn);
  const stop = (heard: Event) => heard === twin && heard.stopPropagation();
  if (event.defaultPrevented) twin.preventDefault();
  context.addEventListener(event.type, stop);
  if (!context.dispatchEvent(twin)) event.preventDefault();
  context.removeEventListener(event.type, stop);
}

/** Has a zone outside its context hear, ask and look as it would inside. */
function bridge(context: HTMLElement, zone: HTMLElement, scope: Scope): void {
  for (const add of listenersOf(context)) add(zone, scope);
  noteScrolling(zone, scope);
  adoptStyles(zone, [styles]);
  for (const type of EVENTS.flatMap((name) => [`droppable:${name}`, `droppable-${name}`]))
    scope.listen(zone, type as 'droppable:over', (event) => echo(event, context));

  scope.listen(zone, 'context-request' as 'load', (event) => {
    const { context: key, contextTarget = pathOf(event)[0], callback, subscribe } = event as ContextRequest;
    if (key !== boardContext && key !== dragContext) return;
    event.stopPropagation();
    const fields = { context: key, contextTarget, callback, subscribe };
    context.dispatchEvent(Object.assign(new Event(event.type), fields));
  });
}

/** The zones that have joined one context. */
class Portals {
  readonly #board: Board;
  readonly #connection: Scope;
  /** `isOutside` is whether its events would pass the context by. */
  readonly #joined = new Map<HTMLElement, { scope: Scope; isOutside: boolean }>();
  #wasUnstyled?: boolean;

  constructor(board: Board, connection: Scope) {
    this.#board = board;
    this.#connection = connection;
  }

  get hasZones(): boolean {
    return this.#joined.size > 0;
  }

  /** `candidates` are the elements of its tree that may name a context. */
  update(candidates: HTMLElement[]): void {
    const { context, markup } = this.#board;
    markup.readSelectors();
    const named = candidates.filter((each) => markup.isZone(each) || !each.matches(':defined'));
    const zones = new Set(named.filter((zone) => contextFor(zone) === context));
    const isOutside = (zone: HTMLElement) =>
      !closest(flatParent(zone), (each) => each === context || zones.has(each));
    for (const [zone, was] of this.#joined)
      if (!zones.has(zone) || was.isOutside !== isOutside(zone)) was.scope.end();
    for (const zone of zones) if (!this.#joined.has(zone)) this.#join(zone, isOutside(zone));
    for (const zone of named) if (markup.isZone(zone)) expectContext(zone);
  }

  #join(zone: Joinable, isOutside: boolean): void {
    const board = this.#board;
    const { context } = board;
    const scope = this.#connection.nest();
    const previous = contextOf(zone);
    this.#joined.set(zone, { scope, isOutside });
    zone[joinedTo] = context;
    scope.onEnd(() => {
      this.#joined.delete(zone);
      if (zone[joinedTo] !== context) return;
      delete zone[joinedTo];
      for (const name of LOOK) keep(zone, `!${name}`);
      board.changed();
    });
    // A custom zone registers itself, once its question is answered.
    if (!kindOf(zone) && board.markup.isZone(zone)) scope.onEnd(board.register(zone));
    if (isOutside) bridge(context, zone, scope);
    if (!isWithin(zone, context)) this.#handDownLook([zone]);
    announceProvider(zone, zone);
    if (previous && previous !== context) announceProvider(previous, zone);
    board.changed();
  }

  followLook(): void {
    const { context } = this.#board;
    if (context.unstyled === this.#wasUnstyled) return;
    this.#wasUnstyled = context.unstyled;
    this.#handDownLook([...this.#joined.keys()].filter((zone) => !isWithin(zone, context)));
  }

  #handDownLook(zones: HTMLElement[]): void {
    for (const name of zones.length ? LOOK : []) {
      const value = styleOf(this.#board.context).getPropertyValue(name);
      for (const zone of zones) keep(zone, `!${name}`, value);
    }
  }
}

const mayName = (node: Node) => isElement(node) && (node.matches(NAMING) || !!node.querySelector(NAMING));

/** Looks out for zones that name a context, for all the contexts of one tree. A plain one gives no other sign. */
class Lookout {
  readonly #root: ParentNode;
  readonly #members = new Set<Portals>();
  readonly #observer = new MutationObserver((records) => this.#notice(records));

  constructor(root: ParentNode) {
    this.#root = root;
  }

  add(portals: Portals, scope: Scope): void {
    this.#members.add(portals);
    this.#observer.observe(this.#root, {
      subtree: true,
      childList: true,
      attributeFilter: ['context', 'data-context', 'data-dropzone-id', 'id'],
    });
    scope.onEnd(() => this.#members.delete(portals) && !this.#members.size && this.#observer.disconnect());
    this.#update();
  }

  catchUp(): void {
    this.#notice(this.#observer.takeRecords());
  }

  #notice(records: MutationRecord[]): void {
    const hasZones = [...this.#members].some((each) => each.hasZones);
    const matters = ({ attributeName, target, addedNodes, removedNodes }: MutationRecord) =>
      attributeName
        ? attributeName.endsWith('context') || kindOf(target as HTMLElement) === 'context' || mayName(target)
        : [...addedNodes, ...(hasZones ? removedNodes : [])].some(mayName);
    if (records.some(matters)) this.#update();
  }

  #update(): void {
    const candidates = [...this.#root.querySelectorAll<HTMLElement>(NAMING)];
    for (const each of this.#members) each.update(candidates);
  }
}

const lookouts = new WeakMap<Node, Lookout>();

/** A zone with `context` joins the context of that id from anywhere in the same tree. */
export const portals: Feature = ({ board, hooks }) => {
  const { context } = board;
  let lookout: Lookout | undefined;
  hooks.add({
    connect(scope) {
      const own = new Portals(board, scope);
      lookout = undefined;
      // Without an id, no zone can name it.
      const lookOut = () => {
        if (lookout || !context.id || scope.ended) return;
        const root = context.getRootNode() as ParentNode;
        lookouts.set(root, (lookout = lookouts.get(root) ?? new Lookout(root)));
        lookout.add(own, scope);
      };
      const naming = new MutationObserver(scope.guard(lookOut));
      naming.observe(context, { attributeFilter: ['id'] });
      scope.onEnd(() => naming.disconnect());
      // The first change comes once the context has all its listeners.
      board.onChange(scope, () => {
        own.followLook();
        lookOut();
      });
    },
    moveByScript: () => void lookout?.catchUp(),
  });
};
