import { findBranch, type Step } from './branch.js';
import type { RouteParams } from './pattern.js';
import type { Router } from './router.js';
import type { RouteMatch } from './routes.js';
import { tagOf } from './view.js';

export interface Page {
  route?: string;
  params: RouteParams;
  matches: RouteMatch[];
}

/** Turns a router's address into a page: it asks the guards, loads the views, and makes their props. */
export class Resolver {
  readonly #router: Router;
  readonly #revisit: () => Promise<boolean>;
  /** The guards that `proceed()` has waived, until the path changes. */
  #waived = { path: '', ids: new Set<string>() };

  constructor(router: Router, revisit: () => Promise<boolean>) {
    this.#router = router;
    this.#revisit = revisit;
  }

  /** Finds the page at the current address, or the path that a guard redirects to; nothing once overtaken. */
  async resolve(isLatest: () => boolean): Promise<Page | string | undefined> {
    const { routes, path, query, hash } = this.#router;
    // With no routes, a router only follows the address.
    if (!Object.keys(routes).length) return { params: {}, matches: [] };
    const branch = this.#router.locate(location.href).path && findBranch(routes, path, query);
    if (!branch) throw new Error(`No route matches ${path}`);
    if (this.#waived.path !== path) this.#waived = { path, ids: new Set() };

    const { params, steps } = branch;
    const shown: [Step, RouteMatch['props']][] = [];
    for (const step of steps) {
      const verdict =
        !step.guard || this.#waived.ids.has(step.id) || (await step.guard({ path, params, query, hash }));
      if (!isLatest()) return undefined;
      if (typeof verdict === 'string' && verdict[0] === '/') return verdict;
      if (verdict !== true) {
        shown.push([{ ...step, view: verdict }, { proceed: () => this.#proceed(path, step) }]);
        break;
      }
      if (step.view) shown.push([step, this.#tabProps(step)]);
    }

    const matches = shown.map(async ([{ pattern, view }, props]) => ({
      pattern,
      tag: await tagOf(view),
      props,
    }));
    return { route: branch.pattern, params, matches: await Promise.all(matches) };
  }

  async #proceed(path: string, { id }: Step): Promise<boolean> {
    if (path !== this.#router.path) return false;
    this.#waived.ids.add(id);
    return this.#revisit();
  }

  #tabProps({ tabs }: Step): RouteMatch['props'] {
    if (!tabs) return undefined;
    const { param, ...props } = tabs;
    const router = this.#router;
    return { ...props, navigate: (key) => router.push({ query: { ...router.query, [param]: key } }) };
  }
}
