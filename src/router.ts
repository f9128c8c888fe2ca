import { define } from './dom/define.js';
import { DndLink } from './router/link.js';
import { DndOutlet } from './router/outlet.js';
import { DndRouterView } from './router/router-view.js';

export { DndLink, DndOutlet, DndRouterView };
export type { RouteQuery, RouteTarget } from './router/address.js';
export { RouterController } from './router/controller.js';
export type { LinkNavigateEvent } from './router/link.js';
export { matchRoute, type ExtractParams, type RouteParams } from './router/pattern.js';
export { createRouter, Router, router } from './router/router.js';
export type {
  RouterChangeDetail,
  RouterChangeEvent,
  RouterNavigateOptions,
  RouterOptions,
} from './router/router.js';
export type { InferRouteProps, RoutePattern } from './router/infer.js';
export type * from './router/routes.js';
export { lazy, type LazyView, type RouteView } from './router/view.js';

// Outlets and links look for the view around them, so it is upgraded first.
define('dnd-router-view', DndRouterView);
define('dnd-outlet', DndOutlet);
define('dnd-link', DndLink);

declare global {
  interface HTMLElementTagNameMap {
    'dnd-router-view': DndRouterView;
    'dnd-outlet': DndOutlet;
    'dnd-link': DndLink;
  }
}
