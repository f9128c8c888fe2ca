import type { RouteQuery } from './address.js';
import { emptyLayoutRank, matchRoute, rankOf, type RouteParams } from './pattern.js';
import type { RouteGroup, Routes } from './routes.js';
import type { RouteView } from './view.js';

/** One route on the way to a page. */
export interface Step extends Pick<RouteGroup, 'guard'> {
  /** The keys that lead to it. Unlike the route itself, they survive `setRoutes`. */
  id: string;
  pattern: string;
  view?: RouteView;
  tabs?: { param: string; keys: string[]; activeKey: string };
}

export interface Branch {
  steps: Step[];
  pattern: string;
  params: RouteParams;
  rank: string;
}

const isGroup = (route: Routes[string]): route is RouteGroup =>
  typeof route === 'object' && 'children' in route;

function join(parent: string, key: string): string {
  if (!key) return parent;
  if (!parent || parent === '/') return key;
  return key === '/' ? parent : `${parent.replace(/\/$/, '')}/${key.replace(/^\//, '')}`;
}

function tabsOf({ mode, children }: RouteGroup, query: RouteQuery): Step['tabs'] {
  if (!mode) return undefined;
  const keys = Object.keys(children);
  const [wanted] = [query[mode.param]].flat();
  return { param: mode.param, keys, activeKey: keys.find((key) => key === wanted) ?? keys[0]! };
}

/** The routes, from the outermost in, that fit an address best. */
export function findBranch(routes: Routes, path: string, query: RouteQuery): Branch | undefined {
  const branchesOf = (table: Routes, above: Step[]): Branch[] =>
    Object.entries(table).flatMap(([key, route]) => {
      const parent = above.at(-1);
      if (parent?.tabs && parent.tabs.activeKey !== key) return [];

      const id = `${parent?.id ?? ''} ${key}`;
      const pattern = parent?.tabs ? parent.pattern : join(parent?.pattern ?? '', key);
      const endAt = (steps: Step[], penalty = ''): Branch[] => {
        const match = matchRoute(pattern, path);
        return match ? [{ ...match, steps, rank: rankOf(pattern, match.params) + penalty }] : [];
      };
      if (!isGroup(route)) return endAt([...above, { id, pattern, view: route }]);

      const { layout, guard, children } = route;
      const steps = [...above, { id, pattern, view: layout, guard, tabs: tabsOf(route, query) }];
      const below = branchesOf(children, steps);
      return below.length || !layout ? below : endAt(steps, emptyLayoutRank);
    });

  return branchesOf(routes, []).sort((a, b) => a.rank.localeCompare(b.rank))[0];
}
