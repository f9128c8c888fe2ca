import { IS_FULL } from '../../dom/edition.js';
import type { Scope } from '../../dom/scope.js';
import { nodeIn, readOrder, restoreOrder, type Order } from '../../board/arrange.js';
import type { Board } from '../../board/board.js';
import { copies } from '../../board/copy-item.js';
import { idOf } from '../../board/item.js';
import { readSections, restoreSections, type Sections } from '../../board/sections.js';
import { setting } from '../../board/settings.js';
import type { Zone } from '../../board/zone.js';
import type { Feature } from '../feature.js';

/**
 * Makes zones with a `name` part of their form. It adds to the form's data as that is gathered, where a
 * form-associated element would not serve plain zones, and would lose its clicks and its value when `disabled`.
 */
class FormFields {
  declare beforeReset?: () => void;
  declare beforeRestore?: (order: Order) => void;
  /** Hears of the items that were not on the board at first. */
  declare onStrays?: (ids: string[]) => void;
  /** Hears of the items that a reset has put back. */
  declare onReset?: (items: HTMLElement[]) => void;
  readonly #board: Board;
  #firstOrder?: Order;
  #firstSections?: Sections;

  constructor(board: Board) {
    this.#board = board;
  }

  connect(scope: Scope): void {
    const roots = new WeakSet<Node>();
    // These events do not leave their shadow root.
    const listenIn = (root: Node) => {
      if (roots.has(root)) return;
      roots.add(root);
      scope.listen(root, 'formdata', (event) => this.#submit(event), { capture: true });
      scope.listen(root, 'reset', (event) => event.defaultPrevented || this.#reset(event.target));
    };
    listenIn(this.#board.context.getRootNode());
    this.#board.onChange(scope, () =>
      this.#fields().forEach(({ element }) => listenIn(element.getRootNode())),
    );
  }

  /** Called before the kit changes the DOM. */
  rememberFirstOrder(): void {
    if (this.#firstOrder || !this.#fields().length) return;
    this.#firstOrder = readOrder(this.#board);
    this.#firstSections = readSections(this.#board, this.#board.items);
  }

  #fields(form?: EventTarget | null): Zone[] {
    return this.#board.zones.filter(
      ({ element }) => setting(element, 'name') && (!form || element.closest('form') === form),
    );
  }

  #submit({ target, formData }: FormDataEvent): void {
    for (const { element, items } of this.#fields(target)) {
      if (element.closest('fieldset:disabled')) continue;
      for (const item of items) formData.append(setting(element, 'name')!, idOf(item));
    }
  }

  #reset(form: EventTarget | null): void {
    const fields = this.#fields(form);
    if (!fields.length || !this.#firstOrder || this.#board.context.controlled) return;
    const held = fields.flatMap(({ items }) => items);
    const heldIds = new Set(held.map(idOf));
    // Items that came from zones outside the form go back there too.
    const affected = Object.entries(this.#firstOrder).filter(
      ([dropzoneId, ids]) => fields.some(({ id }) => id === dropzoneId) || ids.some((id) => heldIds.has(id)),
    );
    const added = held.filter((item) => copies.has(item)).map((item) => nodeIn(this.#board, item));
    if (IS_FULL) this.beforeReset?.();
    for (const node of added) node.remove();
    if (IS_FULL) this.beforeRestore?.(Object.fromEntries(affected));
    restoreOrder(this.#board, Object.fromEntries(affected));
    restoreSections(
      this.#board,
      this.#firstSections,
      affected.map(([id]) => id),
    );
    if (IS_FULL) this.onReset?.(affected.flatMap(([id]) => this.#board.zoneById(id)?.items ?? []));
    if (IS_FULL) {
      const first = new Set(affected.flatMap(([, ids]) => ids));
      this.onStrays?.([...heldIds].filter((id) => !first.has(id)));
    }
  }
}

export const forms: Feature = ({ board, hooks }) => {
  const fields = new FormFields(board);
  if (IS_FULL) fields.beforeReset = () => hooks.call('beforeArrange');
  if (IS_FULL) fields.beforeRestore = (order) => hooks.call('beforeRestore', order);
  if (IS_FULL) fields.onStrays = (ids) => hooks.call('straysAtReset', ids);
  if (IS_FULL) fields.onReset = (items) => hooks.call('afterReset', items);
  hooks.add({ connect: (scope) => fields.connect(scope), beforeArrange: () => fields.rememberFirstOrder() });
};
