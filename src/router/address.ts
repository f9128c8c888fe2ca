import { decodeOrKeep, segmentsOf } from './pattern.js';

/** A key that the address repeats has an array. */
export type RouteQuery = Record<string, string | string[] | undefined>;

/** An address as text, or in parts. Without a `path` the parts apply to the current one. */
export type RouteTarget = string | { path?: string; query?: RouteQuery; hash?: string };

/** The page's address. A server has none, and is taken to be at the root. */
export const here = (): URL => new URL(globalThis.location?.href ?? 'file:///');

export function queryOf({ searchParams }: URL): RouteQuery {
  return Object.fromEntries(
    [...searchParams].map(([key, value]) => {
      const values = searchParams.getAll(key);
      return [key, values.length > 1 ? values : value];
    }),
  );
}

/** Resolves a target as a browser would, except that `/` stands for `base`. Throws if it is malformed. */
export function urlOf(to: RouteTarget, base: string): URL {
  if (typeof to === 'string') return new URL(/^\s*\/(?!\/)/.test(to) ? base + to.trimStart() : to, here());

  const url = urlOf(to.path ?? '', base);
  if (to.query) url.search = '';
  for (const [key, values] of Object.entries(to.query ?? {})) {
    for (const value of [values ?? []].flat()) url.searchParams.append(key, value);
  }
  if (to.hash) url.hash = to.hash;
  return url;
}

const startsWith = (path: string, prefix: string): boolean => {
  const segments = segmentsOf(path).map(decodeOrKeep);
  return segmentsOf(prefix).every((segment, index) => decodeOrKeep(segment) === segments[index]);
};

/** The path below `base`, with no trailing slash; `undefined` for an address outside the app. */
export function pathOf(url: URL, base: string): string | undefined {
  // Not `origin`, which a `file:` page shares with `javascript:`, and any page with its blobs.
  const { protocol, host } = here();
  if (url.protocol !== protocol || url.host !== host || !startsWith(url.pathname, base)) return undefined;
  return `/${segmentsOf(url.pathname).slice(segmentsOf(base).length).join('/')}`;
}

/** Whether the page is at `url` or below it, with at least the query and hash that `url` names. */
export function isWithin(url: URL): boolean {
  const { pathname, searchParams, hash } = here();
  return (
    startsWith(pathname, url.pathname) &&
    [...url.searchParams].every(([key, value]) => searchParams.getAll(key).includes(value)) &&
    (!url.hash || url.hash === hash)
  );
}
