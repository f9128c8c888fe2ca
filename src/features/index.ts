// Every context installs each `Feature` that is exported here. None may depend on another, or on their order.
export { forms } from './forms/index.js';
export { modals } from './modals/index.js';
export { orderChange } from './order-change/index.js';
export { pending } from './pending/index.js';
export { selection } from './selection/index.js';
export { undo } from './undo/index.js';
