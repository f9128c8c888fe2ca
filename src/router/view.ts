import { define } from '../dom/define.js';

/** A tag name, an element class, or what `lazy` returns. */
export type RouteView = string | CustomElementConstructor | LazyView;

export interface LazyView {
  load(): Promise<string>;
}

const isElementClass = (value: unknown): value is CustomElementConstructor =>
  typeof value === 'function' && value.prototype instanceof HTMLElement;

function exportedView(module: object): unknown {
  const classes = [...new Set(Object.values(module))].filter(isElementClass);
  return 'default' in module ? module.default : classes.length === 1 ? classes[0] : undefined;
}

/**
 * A view that loads when it is first shown. `load` resolves to a tag name, to an element class, or to a module
 * whose default export, or only element class, is the view. After a failure, the next visit calls it again.
 */
export function lazy(load: () => Promise<string | object>): LazyView {
  let tag: string | undefined;
  return {
    async load() {
      if (tag) return tag;
      const loaded = await load();
      return (tag = await tagOf(typeof loaded === 'object' ? exportedView(loaded) : loaded));
    },
  };
}

let unnamedViews = 0;

/** Loads a view and registers it, as needed. Rejects for anything that is not a view. */
export async function tagOf(view: unknown): Promise<string> {
  if (typeof view === 'string' && /^[a-z][^\s/:>]*$/i.test(view)) return view;
  if (isElementClass(view)) {
    while (!customElements.getName(view)) define(`dnd-view-${++unnamedViews}`, view);
    return customElements.getName(view)!;
  }
  if (view instanceof Object && 'load' in view) return (view as LazyView).load();
  throw new TypeError(`Expected a tag name, an element class or lazy(), but got ${JSON.stringify(view)}`);
}
