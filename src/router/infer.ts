import type { ExtractParams, RouteParams } from './pattern.js';
import type { LayoutProps, QueryLayoutProps, RouteConfig, RouteList } from './routes.js';

/** The twin of `join` in branch.ts. */
type Join<Parent extends string, Key extends string> = Parent extends '' | '/'
  ? Key extends ''
    ? Parent
    : Key
  : Key extends '' | '/'
    ? Parent
    : `${Parent extends `${infer Bare}/` ? Bare : Parent}/${Key extends `/${infer Bare}` ? Bare : Key}`;

/** Routes in either form, as an object. */
type TableOf<Config> = Config extends RouteList
  ? { [Route in Config[number] as Route['path']]: Route }
  : Config;

type ValueOf<Table> = Table[keyof Table];

/** A route's own view, which for a group is its layout; `never` if it has none. */
type ViewOf<Route> = Route extends { layout: infer View }
  ? View
  : Route extends { component: infer View }
    ? View
    : Route extends { children: unknown }
      ? never
      : Route;

type ChildrenOf<Route> = Route extends { children: infer Children } ? TableOf<Children> : never;

type TagOf<View> = View extends `/${string}` ? never : View extends string ? View : string;

/** The tags that a route may put in the outlet above it. A guard may show any view. */
type PageOf<Route> = Route extends { guard: unknown }
  ? string
  : [ViewOf<Route>] extends [never]
    ? PagesOf<ChildrenOf<Route>>
    : TagOf<ViewOf<Route>>;

type PagesOf<Table> = string extends keyof Table ? string : PageOf<ValueOf<Table>>;

/** `undefined`, unless some child is sure to fill the outlet at the group's own path. */
type EmptyOutlet<Group, Table = ChildrenOf<Group>> = Group extends { mode: object }
  ? never
  : [ViewOf<Table[keyof Table & ('' | '/' | '*')]>] extends [never]
    ? undefined
    : never;

type ParamNames<Pattern> = Pattern extends string ? keyof ExtractParams<Pattern> : never;

type Flat<Parts> = { [Key in keyof Parts]: Parts[Key] };

/** A layout's own params, and as optional ones those of the patterns below it. */
type ParamsBelow<Pattern extends string, Below> = string extends Below
  ? RouteParams
  : Flat<ExtractParams<Pattern> & Partial<Record<ParamNames<Below>, string>>>;

/** A param takes the place of a prop of the same name. */
type PropsOf<Group, Pattern extends string, Below> = LayoutProps<
  'page' extends ParamNames<Below> ? string | undefined : PagesOf<ChildrenOf<Group>> | EmptyOutlet<Group>,
  'route' extends ParamNames<Below> ? string : Below,
  ParamsBelow<Pattern, Below>
> &
  (Group extends { mode: object }
    ? QueryLayoutProps<`${keyof ChildrenOf<Group> & (string | number)}`>
    : unknown);

type PatternOf<Entries> = Entries extends [infer Pattern extends string, unknown] ? Pattern : never;

type GroupEntry<Group, Pattern extends string, Below> =
  | Below
  | ([ViewOf<Group>] extends [never]
      ? never
      : [Pattern, PropsOf<Group, Pattern, Pattern | PatternOf<Below>>]);

/** A union of `[pattern, props]`, for a route and all those below it. */
type Entry<Route, Pattern extends string> = Route extends { children: unknown }
  ? GroupEntry<
      Route,
      Pattern,
      Route extends { mode: object }
        ? Entry<ValueOf<ChildrenOf<Route>>, Pattern>
        : Entries<ChildrenOf<Route>, Pattern>
    >
  : [Pattern, never];

type Entries<Table, Parent extends string> = string extends keyof Table
  ? [string, never]
  : { [Key in keyof Table & string]: Entry<Table[Key], Join<Parent, Key>> }[keyof Table & string];

/** Every full pattern in some routes. */
export type RoutePattern<Config> = PatternOf<Entries<TableOf<Config>, ''>>;

type PropsAt<Entries, Pattern> = Entries extends [Pattern, infer Props] ? Props : never;

type PropsByPattern<Entries> = {
  [Pattern in PatternOf<Entries>]: ExtractParams<Pattern> &
    ([PropsAt<Entries, Pattern>] extends [never] ? unknown : PropsAt<Entries, Pattern>);
};

/**
 * From each full pattern of a router, or of routes, to its views' properties:
 * `InferRouteProps<typeof router>['/issues/:id']`.
 */
export type InferRouteProps<Source extends { routes: RouteConfig } | RouteConfig> = PropsByPattern<
  Entries<TableOf<Source extends { routes: infer Config extends RouteConfig } ? Config : Source>, ''>
>;
