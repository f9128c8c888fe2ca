import type { Scope } from '../dom/scope.js';

/** The browser refuses a drop whose effect the source does not allow. A copy leaves the source as it is. */
export const effectFor = ({ effectAllowed }: DataTransfer) =>
  effectAllowed === 'move' ? 'move' : effectAllowed.startsWith('link') ? 'link' : 'copy';

/**
 * Follows the browser's own drags across a window, until `scope` ends. `listener` gets each `dragenter` and
 * `dragover` before the page does, and `null` when the drag is dropped, is cancelled or leaves.
 *
 * Asking where each event is, rather than counting enters and leaves, stays right when the pointer crosses
 * children, or when the element under it is removed.
 */
export function watchNativeDrag(view: Window, listener: (event: DragEvent | null) => void, scope: Scope) {
  const options = { capture: true };
  let isUnderWay = false;
  let justEntered: EventTarget | undefined;

  function move(event: DragEvent) {
    isUnderWay = true;
    justEntered = event.type === 'dragenter' ? event.composedPath()[0] : undefined;
    listener(event);
  }

  function leave(event: DragEvent) {
    // WebKit gives no `relatedTarget`, but a move within the page enters the next element before it leaves the last.
    const next = (event.relatedTarget ?? justEntered) as Partial<Element> | undefined;
    justEntered = undefined;
    // A frame keeps the rest of the drag to itself.
    if (!next || next === event.composedPath()[0] || next.localName === 'iframe') end();
  }

  function end() {
    if (!isUnderWay) return;
    isUnderWay = false;
    listener(null);
  }

  scope.listen(view, 'dragenter', move, options);
  scope.listen(view, 'dragover', move, options);
  scope.listen(view, 'dragleave', leave, options);
  // No pointer event fires during a native drag, so one proves that its end was missed.
  for (const type of ['drop', 'dragend', 'pointermove'] as const) scope.listen(view, type, end, options);
}
