import type { Scope } from '../dom/scope.js';
import type { DragManager } from '../drag/manager.js';
import { listenForClicks } from './click.js';
import { listenForKeys } from './keyboard.js';
import { listenForPointers } from './pointer.js';

/** Listens to a context while it is in the page. It calls `manager.start`, aims the drag, then drops or cancels it. */
type Input = (manager: DragManager, connection: Scope) => void;

export const inputs: Input[] = [listenForPointers, listenForKeys, listenForClicks];
