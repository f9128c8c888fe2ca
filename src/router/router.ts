import { here, isWithin, pathOf, queryOf, urlOf, type RouteQuery, type RouteTarget } from './address.js';
import type { RoutePattern } from './infer.js';
import { decodeOrKeep, segmentsOf, type RouteParams } from './pattern.js';
import { Resolver, type Page } from './resolver.js';
import type { RouteConfig, RouteMatch, Routes } from './routes.js';
import { isNewHashEntry, newEntry, rememberScroll } from './scroll-memory.js';

export interface RouterOptions {
  /** The folder that the app is served from, such as `/tracker`. The router's paths leave it out. */
  base?: string;
}

export interface RouterNavigateOptions {
  /** Leaves scroll and focus where they are. */
  inPlace?: boolean;
}

export interface RouterChangeDetail extends RouterNavigateOptions {
  /** `traverse` is Back or Forward; `load` is the first page, or new routes. */
  cause: 'load' | 'push' | 'replace' | 'traverse';
}

export type RouterChangeEvent = CustomEvent<RouterChangeDetail>;

const maxRedirects = 10;

const isOptions = (value: object = {}): value is RouterOptions =>
  Object.keys(value).every((key) => key === 'base');

/**
 * For links, which may be older than their router, or outside its view: a `change` event whenever any router has
 * one, and the router that was last given routes.
 */
export const routers: EventTarget & { latest?: Router } = new EventTarget();

/**
 * Keeps a page in step with the address. The address changes at once; `route`, `params`, `matches`, `page` and
 * `error` follow together when guards and imports are done, and `change` fires.
 */
export class Router<Table extends RouteConfig = RouteConfig, Pattern = string> extends EventTarget {
  declare addEventListener: ((
    type: 'change',
    listener: (event: RouterChangeEvent) => void,
    options?: AddEventListenerOptions | boolean,
  ) => void) &
    EventTarget['addEventListener'];

  readonly base: string;
  #routes = {} as Table;
  #page: Page = { params: {}, matches: [] };
  #error?: Error;
  /** Counts navigations, so that a slow one can tell that it has been overtaken. */
  #turn = 0;
  readonly #resolver = new Resolver(this, () => this.#visit({ cause: 'push' }));
  /** The navigation that is waiting for its guards and imports. */
  #underWay?: RouterChangeDetail;
  #reported?: string;

  /** Without routes, a router is idle until `setRoutes` or a `<dnd-router-view>` gives it some. */
  constructor(options?: RouterOptions);
  constructor(routes: Table | undefined, options?: RouterOptions);
  constructor(first?: Table | RouterOptions, second?: RouterOptions) {
    super();
    const [routes, options] = !second && isOptions(first) ? [undefined, first] : [first as Table, second];
    this.base = ['', ...segmentsOf(options?.base ?? '')].join('/');
    if (routes) void this.setRoutes(routes);
  }

  get routes(): Table {
    return this.#routes;
  }

  /** The path below `base`, with its escapes and without a trailing slash. */
  get path(): string {
    return pathOf(here(), this.base) ?? here().pathname;
  }

  get query(): RouteQuery {
    return queryOf(here());
  }

  /** With its `#`, or empty. */
  get hash(): string {
    return here().hash;
  }

  /** The full pattern that matched. */
  get route(): Pattern | undefined {
    return this.#page.route as Pattern | undefined;
  }

  get params(): RouteParams {
    return this.#page.params;
  }

  /** The views on screen, from the outermost layout to the page. */
  get matches(): readonly RouteMatch[] {
    return this.#page.matches;
  }

  /** The tag name of the innermost view. */
  get page(): string | undefined {
    return this.matches.at(-1)?.tag;
  }

  /** Why the last navigation failed. The page before it stays. */
  get error(): Error | undefined {
    return this.#error;
  }

  /** Adds a history entry. Resolves to `false` if the navigation fails or a later one overtakes it. */
  push(to: RouteTarget, options?: RouterNavigateOptions): Promise<boolean> {
    return this.#visit({ ...options, cause: 'push' }, to);
  }

  /** Another name for `push`. */
  navigate(to: RouteTarget, options?: RouterNavigateOptions): Promise<boolean> {
    return this.push(to, options);
  }

  /** Like `push`, but reuses the history entry, and leaves scroll and focus where they are. */
  replace(to: RouteTarget): Promise<boolean> {
    return this.#visit({ cause: 'replace', inPlace: true }, to);
  }

  back(): void {
    history.back();
  }

  forward(): void {
    history.forward();
  }

  go(delta: number): void {
    history.go(delta);
  }

  /** Replaces the routes, and matches the current address against them. */
  async setRoutes(routes: RouteConfig): Promise<boolean> {
    this.#routes = routes as Table;
    routers.latest = this as Router;
    return 'history' in globalThis && this.#visit({ cause: 'load' });
  }

  /** Whether the address is at `to` or below it, by whole segments. `/` is active only at the root. */
  isActive(to: RouteTarget): boolean {
    const { url, path } = this.locate(to);
    return !!url && !!path && isWithin(url) && (path !== '/' || this.path === '/');
  }

  /** Whether the path is that of `to`. Here and in `isActive`, any query or hash in `to` must be present. */
  isExact(to: RouteTarget): boolean {
    return this.isActive(to) && decodeOrKeep(this.locate(to).path!) === decodeOrKeep(this.path);
  }

  /** Where a target leads. It has no `path` if it is outside the app, and no `url` if it is malformed. */
  locate(to: RouteTarget): { url?: URL; path?: string } {
    try {
      const url = urlOf(to, this.base);
      return { url, path: pathOf(url, this.base) };
    } catch {
      return {};
    }
  }

  /** Stops following the address, until the next navigation or `setRoutes`. */
  dispose(): void {
    this.#turn++;
    this.#underWay = undefined;
    removeEventListener('popstate', this.#onPopState);
    if (routers.latest === this) routers.latest = undefined;
  }

  #onPopState = () => void this.#visit({ cause: isNewHashEntry() ? 'push' : 'traverse' });

  /** New routes, or a new query, finish the navigation under way: its page still needs scroll and focus. */
  #amendedBy({ cause }: RouterChangeDetail, to: RouteTarget = ''): RouterChangeDetail | undefined {
    const amends = cause === 'load' || (cause === 'replace' && this.locate(to).path === this.path);
    return amends && this.#underWay?.cause !== 'load' ? this.#underWay : undefined;
  }

  async #visit(asked: RouterChangeDetail, to?: RouteTarget): Promise<boolean> {
    const detail = (this.#underWay = this.#amendedBy(asked, to) ?? asked);
    const turn = ++this.#turn;
    const isLatest = () => turn === this.#turn;
    addEventListener('popstate', this.#onPopState);
    rememberScroll();

    let page = this.#page;
    let error: Error | undefined;
    try {
      if (to !== undefined) this.#setAddress(to, asked.cause);
      // Guards may refer to the router, so none runs before its constructor has returned.
      await Promise.resolve();
      for (let redirects = 0; isLatest(); redirects++) {
        const outcome = await this.#resolver.resolve(isLatest);
        if (typeof outcome === 'object') {
          page = outcome;
          break;
        }
        if (redirects === maxRedirects) throw new Error(`Redirect loop at ${this.path}`);
        if (outcome && isLatest()) this.#setAddress(outcome, 'replace');
      }
    } catch (cause) {
      error = cause instanceof Error ? cause : new Error(String(cause), { cause });
    }
    if (!isLatest()) return false;

    this.#underWay = undefined;
    this.#page = page;
    this.#error = error;
    this.#report(detail);
    return !error;
  }

  #setAddress(to: RouteTarget, cause: RouterChangeDetail['cause']): void {
    const { url, path } = this.locate(to);
    if (!url || !path) throw new Error(`${JSON.stringify(to)} is not an address in this app`);
    if (cause === 'push' && url.href !== location.href) history.pushState(newEntry(), '', url);
    else history.replaceState(history.state, '', url);
    rememberScroll();
  }

  #report(detail: RouterChangeDetail): void {
    // A template that writes its routes inline sets them on each render, and may render on each `change`.
    const state = JSON.stringify([location.href, this.#page, this.#error?.message]);
    if (detail.cause === 'load' && state === this.#reported) return;
    this.#reported = state;
    for (const target of [this, routers]) target.dispatchEvent(new CustomEvent('change', { detail }));
  }
}

/** Makes a router, and matches the current address against its routes. */
export function createRouter<const Table extends RouteConfig>(
  routes: Table,
  options?: RouterOptions,
): Router<Table, RoutePattern<Table>> {
  return new Router(routes, options ?? {});
}

/** The default router. It does nothing until it is given routes or asked to navigate. */
export const router = new Router<Routes>();
