import { px, zoomOf } from '../dom/measure.js';
import type { Scope } from '../dom/scope.js';
import { createElement } from '../dom/tree.js';
import { times, type Rect } from '../geometry/rect.js';

/** What `<dnd-context>` has in its shadow root for a drag to use. All but the last two are popovers. */
export interface Overlay {
  /** Serves plain zones, which have no shadow root for one of their own. */
  placeholder: HTMLElement;
  marquee: HTMLElement;
  standIn: HTMLElement;
  /** Lies over the lifted item when there are several, and holds their count. */
  stack: HTMLElement;
  /** Holds the pointer capture, and with it the cursor. */
  grasp: HTMLElement;
  /** Always there, so that readers watch it. The status inside it is there only while it has news. */
  liveRegion: HTMLElement;
}

const LIVE = { 'aria-live': 'assertive' };

const popover = (attributes: Record<string, string>, ...children: Node[]) =>
  createElement('div', { popover: 'manual', inert: '', ...attributes }, ...children);

export const createOverlay = (): Overlay => ({
  placeholder: popover({ part: 'placeholder' }),
  marquee: popover({ part: 'marquee' }),
  standIn: popover({ part: 'stand-in' }),
  stack: popover({ class: 'stack' }, createElement('span', { part: 'count' })),
  grasp: createElement('div', { class: 'grasp', 'aria-hidden': 'true' }),
  liveRegion: createElement('div', LIVE, createElement('div', { ...LIVE, role: 'status', hidden: '' })),
});

/** Sizes and places one of the kit's own elements, whose corner is otherwise at the origin of `rect`. */
export function place(element: HTMLElement, rect: Rect, scale = zoomOf(element)): void {
  const { x, y } = times(rect, 1 / scale);
  Object.assign(element.style, {
    width: px(rect.width / scale),
    height: px(rect.height / scale),
    transform: `translate(${px(x)}, ${px(y)})`,
  });
}

/** Shows a popover above all that are showing. */
export function bringToFront(popover: HTMLElement): void {
  if (!popover.isConnected) return;
  popover.togglePopover(false);
  popover.showPopover();
}

/** As `bringToFront`, until the scope ends. */
export function raise(popover: HTMLElement, scope: Scope): void {
  scope.onEnd(() => popover.matches(':popover-open') && popover.hidePopover());
  bringToFront(popover);
}
