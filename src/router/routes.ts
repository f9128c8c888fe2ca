import type { RouteQuery } from './address.js';
import type { RouteParams } from './pattern.js';
import type { RouteView } from './view.js';

/** From a pattern to what it shows, or to a path to redirect to. The most specific pattern wins, whatever the order. */
export type Routes = Readonly<Record<string, RouteView | RouteGroup>>;

/** Routes as an array. The first that matches wins. */
export type RouteList = readonly RouteRecord[];

export type RouteConfig = Routes | RouteList;

export interface RouteRecord extends Partial<RouteGroup> {
  path: string;
  /** What it shows, or a path to redirect to. With `children`, it is their layout. */
  component?: RouteView;
}

export interface RouteGroup {
  /** Stays mounted while its `<dnd-outlet>` shows one child after another. */
  layout?: RouteView;
  guard?: RouteGuard;
  /** Picks the child whose key is the value of a query parameter, or else the first. */
  mode?: { type: 'query'; param: string };
  /** Their patterns continue the group's own. */
  children: RouteConfig;
}

export interface RouteLocation {
  path: string;
  params: RouteParams;
  query: RouteQuery;
  hash: string;
}

/** Returns `true` to go on, a path that starts with `/` to redirect, or a view to show instead. */
export type RouteGuard = (to: RouteLocation) => true | RouteView | Promise<true | RouteView>;

/** What a view that a guard shows is given, besides the params. */
export interface GuardViewProps {
  proceed: () => Promise<boolean>;
}

/** What a layout is given, besides the params. */
export interface LayoutProps<Page = string | undefined, Route = string, Params = RouteParams> {
  /** The tag name of the view in its outlet. */
  page: Page;
  /** The full pattern that matched. */
  route: Route;
  params: Params;
}

/** What the layout of a query-mode group is given as well. */
export interface QueryLayoutProps<Key = string> {
  activeKey: Key;
  keys: Key[];
  navigate: (key: Key) => Promise<boolean>;
}

/** One of the views on screen: a layout, or the page. */
export interface RouteMatch {
  pattern: string;
  tag: string;
  props?: GuardViewProps | Partial<LayoutProps & QueryLayoutProps>;
}
