import { here } from './address.js';
import { segmentsOf, type RouteParams } from './pattern.js';

/** Whether a route, or what a guard returned, is an address to go to and not a view. */
export const isRedirect = (value: unknown): value is `/${string}` =>
  typeof value === 'string' && value[0] === '/';

function fill(part: string, params: RouteParams): string[] {
  if (part === '*') return segmentsOf(params['*'] ?? '').map(encodeURIComponent);
  if (part[0] !== ':') return [part];
  const value = params[part.slice(1)];
  return value ? [encodeURIComponent(value)] : [];
}

/** Where a redirecting route leads: `to` with its params filled in, and the query and hash that it does not set. */
export function redirectAddress(to: string, params: RouteParams): string {
  const [, pattern = '', search, hash = here().hash] = /^([^?#]*)(\?[^#]*)?(#.*)?/.exec(to)!;
  const path = pattern.split('/').flatMap((part) => fill(part, params));
  const own = new URLSearchParams(search);
  // Pair by pair, so that what is kept keeps its spelling.
  const kept = here()
    .search.slice(1)
    .split('&')
    .filter((pair) => ![...new URLSearchParams(pair).keys()].some((key) => own.has(key)));
  const query = [search?.slice(1), ...kept].filter(Boolean).join('&');
  return (path.join('/') || '/') + (query && `?${query}`) + hash;
}
