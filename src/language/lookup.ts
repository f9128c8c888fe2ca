import type { Locale } from './text.js';

/** The kit holds no translations. The first locale to load leaves a `Registry` on `globalThis`, under this key. */
export const REGISTRY: unique symbol = Symbol.for('dnd-elements:locales');

/** Fires on the window when a locale loads, or a `lang` that matters changes. */
export const LANGUAGE_CHANGE = 'dnd-elements:language' as keyof WindowEventMap;

export interface Registry {
  localeOf(element: Element): Locale | undefined;
}

/** The loaded locale for an element's language, if there is one. */
export const localeOf = (element: Element): Locale | undefined =>
  (globalThis as { [REGISTRY]?: Registry })[REGISTRY]?.localeOf(element);
