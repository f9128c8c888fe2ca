import { warn } from '../dom/warn.js';
import type { RouteParams } from './pattern.js';

/** Whether `name` is a property that the browser gave the view, and that its class has not taken over. */
function isBuiltIn(view: HTMLElement, name: string): boolean {
  const native = (
    view.localName.includes('-') ? HTMLElement.prototype : Object.getPrototypeOf(view)
  ) as object;
  for (let owner: object = view; owner !== native; owner = Object.getPrototypeOf(owner) as object) {
    if (Object.hasOwn(owner, name)) return false;
  }
  return name in native;
}

/** Anyone can write an address, so a param never reaches a method, or a property such as `innerHTML`. */
export function assignParams(view: HTMLElement, params: RouteParams): void {
  for (const [name, value] of Object.entries(params)) {
    if (!isBuiltIn(view, name) && typeof Reflect.get(view, name) !== 'function') {
      Reflect.set(view, name, value);
    } else if (name === 'id') {
      // Too common a param to refuse. It masks the built-in property, and so stays out of the `id` attribute.
      Object.defineProperty(view, name, { value, writable: true, configurable: true });
    } else {
      warn(view, `already has a "${name}", so it does not get that param. Rename the param.`);
    }
  }
}

/** A layout may have a method or a getter of its own called `page`, `route` or `params`, and keeps it. */
export function assignProps(view: HTMLElement, props: object = {}): void {
  for (const [name, value] of Object.entries(props)) {
    if (typeof value === 'function' || typeof Reflect.get(view, name) !== 'function')
      Reflect.set(view, name, value);
  }
}
