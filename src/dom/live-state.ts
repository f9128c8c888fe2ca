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

export function copyProperties(source: Element, clone: Element, names: string[]): void {
  for (const name of names) if (name in source) Reflect.set(clone, name, Reflect.get(source, name));
}

/** Gives a clone what cloning leaves out: a canvas's pixels, the chosen options and the like. */
export function copyLiveState(source: Element, clone: Element): void {
  copyProperties(source, clone, ['selected']);
  if (IS_FULL) {
    copyScroll(source, clone);
    copyProperties(source, clone, ['indeterminate', 'currentTime']);
    if (source.localName.includes('-')) copyProperties(source, clone, ['value', 'checked']);
  }
  if (hasTag(source, 'canvas') && source.width && source.height)
    (clone as HTMLCanvasElement).getContext('2d')?.drawImage(source, 0, 0);
}
