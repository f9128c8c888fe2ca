import type { RouteQuery, RouteTarget } from './address.js';
import { findBranch, type Branch, type Step } from './branch.js';
import { hasParam, type RouteParams } from './pattern.js';
import { isRedirect, redirectAddress } from './redirect.js';
import type { QueryLayoutProps, RouteConfig, RouteMatch } from './routes.js';
import { tagOf } from './view.js';

export interface Page {
  route?: string;
  params: RouteParams;
  matches: RouteMatch[];
}

/** What a resolver needs of its router. */
interface ResolverHost {
  readonly routes: RouteConfig;
  readonly path: string;
  readonly query: RouteQuery;
  readonly hash: string;
  locate(to: RouteTarget): { path?: string };
  push(to: RouteTarget): Promise<boolean>;
}

/** Turns a router's address into a page: it asks the guards, loads the views, and makes their props. */
export class Resolver {
  readonly #router: ResolverHost;
  readonly #revisit: () => Promise<boolean>;
  /** The guards that `proceed()` has waived, until the path changes. */
  #waived = { path: '', ids: new Set<string>() };

  constructor(router: ResolverHost, revisit: () => Promise<boolean>) {
    this.#router = router;
    this.#revisit = revisit;
  }

  /** Finds the page at the current address, or the address to redirect to; nothing once overtaken. */
  async resolve(isLatest: () => boolean): Promise<Page | string | undefined> {
    const { routes, path, query, hash } = this.#router;
    // With no routes, a router only follows the address.
    if (!Object.keys(routes).length) return { params: {}, matches: [] };
    const branch = this.#router.locate(location.href).path && findBranch(routes, path, query);
    if (!branch) throw new Error(`No route matches ${path}`);
    if (this.#waived.path !== path) this.#waived = { path, ids: new Set() };

    const { params, steps } = branch;
    const shown: Step[] = [];
    let blocked: Step | undefined;
    for (const step of steps) {
      const verdict =
        !step.guard || this.#waived.ids.has(step.id) || (await step.guard({ path, params, query, hash }));
      if (!isLatest()) return undefined;
      if (isRedirect(verdict)) return verdict;
      if (verdict !== true) {
        shown.push((blocked = { ...step, view: verdict }));
        break;
      }
      if (isRedirect(step.view)) return redirectAddress(step.view, params);
      if (step.view) shown.push(step);
    }

    const tags = await Promise.all(shown.map(({ view }) => tagOf(view)));
    const matches = shown.map((step, depth) => ({
      pattern: step.pattern,
      tag: tags[depth]!,
      props:
        step === blocked
          ? { proceed: () => this.#proceed(path, step) }
          : this.#layoutProps(step, branch, tags[depth + 1]),
    }));
    return { route: branch.pattern, params, matches };
  }

  async #proceed(path: string, { id }: Step): Promise<boolean> {
    if (path !== this.#router.path) return false;
    this.#waived.ids.add(id);
    return this.#revisit();
  }

  #layoutProps({ isGroup, tabs }: Step, { pattern, params }: Branch, page?: string): RouteMatch['props'] {
    if (!isGroup) return undefined;
    // In `/list/:page`, `page` is the param.
    const props = Object.entries({ page, route: pattern, params }).filter(
      ([name]) => !hasParam(pattern, name),
    );
    return { ...Object.fromEntries(props), ...(tabs && this.#tabProps(tabs)) };
  }

  #tabProps(tabs: NonNullable<Step['tabs']>): QueryLayoutProps {
    const { param, ...props } = tabs;
    const router = this.#router;
    return { ...props, navigate: (key) => router.push({ query: { ...router.query, [param]: key } }) };
  }
}
