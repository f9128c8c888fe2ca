import type { RouteQuery } from './address.js';
import type { ExtractParams, RouteParams } from './pattern.js';
import type { RouteView } from './view.js';

/** From a pattern to what it shows. The most specific pattern wins, whatever the order. */
export type Routes = Readonly<Record<string, RouteView | RouteGroup>>;

export interface RouteGroup {
  /** Stays mounted while its `<dnd-outlet>` shows one child after another. */
  layout?: RouteView;
  guard?: RouteGuard;
  /** Picks the child whose key is the value of a query parameter, or else the first. */
  mode?: { type: 'query'; param: string };
  /** Their patterns continue the group's own. */
  children: Routes;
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

/** What the layout of a query-mode group is given, besides the params. */
export interface QueryLayoutProps<Key = string> {
  activeKey: Key;
  keys: Key[];
  navigate: (key: Key) => Promise<boolean>;
}

/** One of the views on screen: a layout, or the page. */
export interface RouteMatch {
  pattern: string;
  tag: string;
  props?: GuardViewProps | QueryLayoutProps;
}

/** The twin of `join` in branch.ts. */
type Join<Parent extends string, Key extends string> = Parent extends '' | '/'
  ? Key extends ''
    ? Parent
    : Key
  : Key extends '' | '/'
    ? Parent
    : `${Parent extends `${infer Bare}/` ? Bare : Parent}/${Key extends `/${infer Bare}` ? Bare : Key}`;

/** A union of `[pattern, props]`, for a route and all those below it. */
type Entry<Route, Pattern extends string> = Route extends { children: infer Children }
  ? Route extends { mode: object }
    ? | [Pattern, QueryLayoutProps<`${keyof Children & (string | number)}`>]
      | Entry<Children[keyof Children], Pattern>
    : (Route extends { layout: RouteView } ? [Pattern, never] : never) | Entries<Children, Pattern>
  : [Pattern, never];

type Entries<Table, Parent extends string> = string extends keyof Table
  ? [string, never]
  : { [Key in keyof Table & string]: Entry<Table[Key], Join<Parent, Key>> }[keyof Table & string];

/** Every full pattern in a routes object. */
export type RoutePattern<Table> = Extract<Entries<Table, ''>, [string, unknown]>[0];

type LayoutProps<Table, Pattern> = Extract<Entries<Table, ''>, [Pattern, unknown]>[1];

type PropsByPattern<Table> = {
  [Pattern in RoutePattern<Table>]: ExtractParams<Pattern> &
    ([LayoutProps<Table, Pattern>] extends [never] ? unknown : LayoutProps<Table, Pattern>);
};

/** From each full pattern of a router to its views' properties: `InferRouteProps<typeof router>['/issues/:id']`. */
export type InferRouteProps<Router extends { routes: Routes }> = PropsByPattern<Router['routes']>;
