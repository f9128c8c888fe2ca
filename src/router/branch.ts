import type { RouteQuery } from './address.js';
import { emptyLayoutRank, matchRoute, rankOf, type RouteParams } from './pattern.js';
import type { RouteConfig, RouteGroup, RouteList, RouteRecord } from './routes.js';
import type { RouteView } from './view.js';

/** One route on the way to a page. */
export interface Step extends Pick<RouteGroup, 'guard'> {
  /** The keys that lead to it. Unlike the route itself, they survive `setRoutes`. */
  id: string;
  pattern: string;
  view?: RouteView;
  isGroup: boolean;
  tabs?: { param: string; keys: string[]; activeKey: string };
}

export interface Branch {
  steps: Step[];
  pattern: string;
  params: RouteParams;
  rank: string;
}

const isList = (routes: RouteConfig): routes is RouteList => Array.isArray(routes);

/** Routes in either form, as a list. */
function recordsOf(routes: RouteConfig): RouteList {
  if (!isList(routes)) {
    return Object.entries(routes).map(([path, route]) =>
      typeof route === 'object' && 'children' in route ? { ...route, path } : { path, component: route },
    );
  }
  const index = routes.findIndex(
    (record) => typeof record?.path !== 'string' || !(record.component || record.children),
  );
  if (index >= 0)
    throw new TypeError(`The route at index ${index} needs a path, and a component or children`);
  return routes;
}

function join(parent: string, key: string): string {
  if (!key) return parent;
  if (!parent || parent === '/') return key;
  return key === '/' ? parent : `${parent.replace(/\/$/, '')}/${key.replace(/^\//, '')}`;
}

function tabsOf({ mode, children = [] }: RouteRecord, query: RouteQuery): Step['tabs'] {
  if (!mode) return undefined;
  const keys = recordsOf(children).map(({ path }) => path);
  const [wanted] = [query[mode.param]].flat();
  return { param: mode.param, keys, activeKey: keys.find((key) => key === wanted) ?? keys[0]! };
}

/** The routes, from the outermost in, that fit an address: the first in an array, the most specific in an object. */
export function findBranch(
  routes: RouteConfig,
  path: string,
  query: RouteQuery,
  above: Step[] = [],
): Branch | undefined {
  const parent = above.at(-1);
  const branches = recordsOf(routes).flatMap((record) => {
    const { path: key, component, layout = component, guard, children } = record;
    if (parent?.tabs && parent.tabs.activeKey !== key) return [];

    const id = `${parent?.id ?? ''} ${key}`;
    const pattern = parent?.tabs ? parent.pattern : join(parent?.pattern ?? '', key);
    const isGroup = !!children;
    const steps = [...above, { id, pattern, view: layout, guard, isGroup, tabs: tabsOf(record, query) }];
    const below = children && findBranch(children, path, query, steps);
    if (below || (isGroup && !layout)) return below ?? [];

    const match = matchRoute(pattern, path);
    const penalty = isGroup ? emptyLayoutRank : '';
    return match ? { ...match, steps, rank: rankOf(pattern, match.params) + penalty } : [];
  });
  return (isList(routes) ? branches : branches.sort((a, b) => a.rank.localeCompare(b.rank)))[0];
}
