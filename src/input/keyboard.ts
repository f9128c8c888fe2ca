import { listenInside } from '../board/joined.js';
import { IS_FULL } from '../dom/edition.js';
import { keyOf } from '../dom/key.js';
import { Scope, swallow } from '../dom/scope.js';
import { pathOf } from '../dom/tree.js';
import type { Drag } from '../drag/drag.js';
import { linkOf } from '../drag/link.js';
import type { DragManager } from '../drag/manager.js';
import { moveFocus } from './focus-keys.js';
import { enterFocusMode } from './focus-mode.js';
import { StepAim } from '../drag/step-aim.js';
import { directionOf } from './keys.js';
import { onLeavingPage } from './press.js';

/** A button clicks when Space comes up, in Firefox even if its going down was cancelled. */
function swallowKeyUp({ key, target }: KeyboardEvent): void {
  const held = new Scope(target as Node);
  held.intercept('keyup', (event) => {
    if (event.key !== key) return;
    event.preventDefault();
    held.end();
  });
  onLeavingPage(held, () => held.end());
}

/** Lets keys steer a drag that no pointer holds. `drop` answers Space and Enter. */
export function steerByKeys(drag: Drag, drop: (event: KeyboardEvent) => void = () => drag.drop()): void {
  const own = new StepAim(drag);
  const aim = (IS_FULL && linkOf(drag)?.steering(own)) || own;
  const actions: Record<string, (event: KeyboardEvent) => void> = {
    Tab: ({ shiftKey }) => aim.toNextZone(shiftKey ? -1 : 1),
    Home: () => aim.toEnd(-1),
    End: () => aim.toEnd(1),
    Escape: () => drag.cancel(),
  };
  actions[' '] = actions.Enter = (event) => {
    if (event.repeat) return;
    swallowKeyUp(event);
    drop(event);
  };
  // The item may be unmounted, and focus with it, so the keys are heard at the window.
  drag.held.intercept('keydown', (event) => {
    const direction = directionOf(event);
    const action = direction ? () => aim.step(direction) : actions[keyOf(event)];
    if (!action || event.altKey || event.metaKey || (IS_FULL && linkOf(drag)?.ignores(event))) return;
    swallow(event);
    action(event);
  });
  onLeavingPage(drag.held, () => drag.cancel());
  own.atSource();
  // Gathering a selection, or bringing a free item to the front, is a step whose announcement would replace the pick-up's.
  const { dragged, target, held, services } = drag;
  if (target && (dragged.items.length > 1 || dragged.isFree) && !held.ended)
    services.announcer.report('lifted', dragged.items, target);
}

export function listenForKeys(manager: DragManager, connection: Scope): void {
  listenInside(connection, manager.board.context, 'keydown', (event) => {
    const path = pathOf(event);
    const item = manager.tabStops.itemFocusedBy(path);
    // An item that is itself being edited needs its keys.
    if (!item || manager.current || event.defaultPrevented || path[0]!.matches(':read-write')) return;
    if (moveFocus(manager, item, event)) return event.preventDefault();

    const isOnHandle = path.slice(0, path.indexOf(item)).some((each) => manager.board.markup.isHandle(each));
    const picksUp = event.key === ' ' || (event.key === 'Enter' && isOnHandle);
    if (!picksUp || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (event.repeat) return;
    swallowKeyUp(event);
    const drag = manager.start(item, 'keyboard');
    if (!drag || drag.held.ended) return;
    drag.held.intercept('pointerdown', () => drag.cancel());
    manager.tabStops.omitInstructions();
    enterFocusMode(drag);
    steerByKeys(drag);
  });
}
