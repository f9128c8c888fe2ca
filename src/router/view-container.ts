import { ancestry, flatParent } from '../dom/tree.js';
import { assignParams, assignProps } from './params.js';
import type { RouteParams } from './pattern.js';
import type { RouteMatch } from './routes.js';

const containers = new WeakMap<Element, ViewContainer>();

/** A template may own all that follows its marker, and would clear a view away along with its own nodes. */
const firstMarkerIn = (host: Element) => [...host.childNodes].find((node) => node instanceof Comment) ?? null;

/** Mounts the first of a list of matches in its host, and hands the rest to the outlets inside that view. */
export class ViewContainer {
  readonly #host: HTMLElement;
  readonly #inner = new Set<ViewContainer>();
  #outer?: ViewContainer;
  #view?: HTMLElement;
  #matches: readonly RouteMatch[] = [];
  #params: RouteParams = {};

  constructor(host: HTMLElement) {
    this.#host = host;
    containers.set(host, this);
  }

  /** Starts to show the child of the layout around the host. Returns whether there is one. */
  attach(): boolean {
    const outer = ancestry(flatParent(this.#host))
      .map((element) => containers.get(element))
      .find(Boolean);
    this.#outer = outer;
    if (!outer) return false;
    outer.#inner.add(this);
    this.show(outer.#matches.slice(1), outer.#params);
    return true;
  }

  detach(): void {
    if (this.#outer) this.#outer.#inner.delete(this);
  }

  show(matches: readonly RouteMatch[], params: RouteParams): void {
    const [match, ...rest] = matches;
    const stays = match?.tag === this.#matches[0]?.tag;
    // A view that stays must lose the params that the new address lacks.
    const cleared = Object.fromEntries(
      Object.keys(stays ? this.#params : {}).map((name) => [name, undefined]),
    );
    this.#matches = matches;
    this.#params = params;

    if (!stays) {
      this.#view?.remove();
      this.#view = match && document.createElement(match.tag);
    }
    if (!this.#view) return;
    assignParams(this.#view, { ...cleared, ...params });
    assignProps(this.#view, match?.props);
    if (stays) for (const container of this.#inner) container.show(rest, params);
    else this.#host.insertBefore(this.#view, firstMarkerIn(this.#host));
  }

  /** The view that many outlets down, or the deepest there is. */
  viewAt(depth: number): HTMLElement | undefined {
    const [inner] = this.#inner;
    return (depth > 0 ? inner?.viewAt(depth - 1) : undefined) ?? this.#view;
  }
}
