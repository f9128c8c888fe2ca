import { IS_FULL } from './edition.js';
import { hasTag } from './view.js';

export const withDescendants = (root: HTMLElement): HTMLElement[] => [
  root,
  ...root.querySelectorAll<HTMLElement>('*'),
];

/** The clone can be scrolled once it is in the page. */
export function copyScroll({ scrollLeft: left, scrollTop: top }: Element, clone: Element): void {
  if (left || top) queueMicrotask(() => clone.scrollTo({ left, top, behavior: 'instant' }));
}

/** Gives a clone what cloning leaves out: a canvas's pixels, the chosen options and the like. */
export function copyLiveState(source: Element, clone: Element): void {
  if (IS_FULL) copyScroll(source, clone);
  const ofComponents = source.localName.includes('-') ? ['value', 'checked'] : [];
  for (const name of IS_FULL ? ['selected', 'indeterminate', 'currentTime', ...ofComponents] : ['selected']) {
    if (name in source) Reflect.set(clone, name, Reflect.get(source, name));
  }
  if (hasTag(source, 'canvas') && source.width && source.height)
    (clone as HTMLCanvasElement).getContext('2d')?.drawImage(source, 0, 0);
}
