import { isSupported } from '../../dom/support.js';
import { closest, inDocumentOrder } from '../../dom/tree.js';
import { isReaderClick } from '../../input/click.js';
import type { Feature } from '../feature.js';
import { listenForMarquee } from './marquee.js';
import { Selection } from './selection.js';

/** With `multiple`, items are selected by clicks, keys and a marquee, and dragged together. */
export const selection: Feature = (manager) => {
  const { board, announcer, hooks } = manager;
  const { context } = board;
  const selection = new Selection(board, (ids) =>
    context.dispatchEvent(
      new CustomEvent('selection-change', { detail: { selection: ids }, bubbles: true, composed: true }),
    ),
  );

  /** Returns whether the key changes the selection. */
  function selectByKey(item: HTMLElement, event: KeyboardEvent, next?: HTMLElement): boolean {
    const { key, shiftKey } = event;
    const withCommand = event.ctrlKey || event.metaKey;
    if (next && shiftKey) selection.extendTo(next, item);
    else if (key === ' ' && (withCommand || shiftKey)) selection.toggle(item);
    else if (key === 'Escape' && selection.items.length) selection.selectAll([]);
    else if (withCommand && key.toLowerCase() === 'a')
      selection.selectAll(board.zoneOf(item)?.items ?? inDocumentOrder([...board.looseItems]));
    else return false;
    return true;
  }

  const announceCount = (item: HTMLElement) =>
    announcer.announce(announcer.text('selection', { count: selection.items.length }), board.zoneOf(item));

  /** A screen reader's click has no Ctrl or Shift, so each one adds to the selection, until that has been dragged. */
  let isAdding = false;

  hooks.add({
    change: () => (isAdding = false),

    connect(scope) {
      selection.connect(scope);
      if (isSupported()) listenForMarquee(manager, selection, scope);
    },

    itemClick(item, event, picksUp) {
      if (!context.multiple) return false;
      if (event.shiftKey) selection.extendTo(item);
      else if (event.ctrlKey || event.metaKey) selection.toggle(item);
      else if (picksUp) return false;
      else if (!isReaderClick(event)) selection.selectOnly(item);
      else if (selection.items.includes(item)) return false;
      else {
        selection[isAdding ? 'toggle' : 'selectOnly'](item);
        isAdding = true;
        announceCount(item);
        announcer.add('clickToPickUp');
      }
      return true;
    },

    itemKey(item, event, next) {
      if (!context.multiple || !selectByKey(item, event, next)) return false;
      announceCount(item);
      board.changed();
      return true;
    },

    itemsFor(grabbed) {
      const selected = context.multiple ? selection.items : [];
      if (!selected.includes(grabbed)) return undefined;
      const copies = (item: HTMLElement) => !!board.zoneOf(item)?.is('copy');
      const isCopied = copies(grabbed);
      const able = new Set(selected.filter((item) => manager.canDrag(item) && copies(item) === isCopied));
      // What lies inside another selected item goes along by itself.
      return [...able].filter((item) => !closest(item, (each) => each !== item && able.has(each)));
    },
  });
  return { selection };
};
