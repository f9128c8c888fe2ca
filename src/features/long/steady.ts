import { rectOf, scaleOf, scrollOriginOf } from '../../dom/measure.js';
import { screenScaleOf, scrollBy, scrollersOf } from '../../dom/scroll.js';
import type { Chunk } from './chunk.js';

/** How many times its natural size, or how small a part of it, a chunk may be made. */
const MOST_STRETCH = 1.5;

/** Has closed chunks take up `excess` pixels less, unless that would make the scroll bar a poor guide. */
function absorb(closed: Chunk[], excess: number): void {
  const total = (sizeOf: (chunk: Chunk) => number) => closed.reduce((sum, chunk) => sum + sizeOf(chunk), 0);
  const wanted =
    (total((chunk) => chunk.naturalSize * chunk.stretch) - excess) / total((chunk) => chunk.naturalSize);
  for (const chunk of closed) {
    chunk.stretch = wanted > 1 / MOST_STRETCH && wanted < MOST_STRETCH ? wanted : 1;
    chunk.resize();
  }
}

/**
 * Makes a change to the sizes of chunks, and keeps those in `fixed` where they are, in the list and so on screen.
 * The closed ones between them make up the difference, which leaves the scroll position alone: to set that would
 * stop a fling, or fight a hand on the scroll bar. Only what they cannot take is scrolled, to hold `inView`.
 */
export function holdSteady(
  zone: HTMLElement,
  chunks: Chunk[],
  { inView, fixed }: { inView?: Chunk; fixed: Chunk[] },
  change: () => void,
): void {
  const depthOf = (element: Element) => rectOf(element).y - scrollOriginOf(zone).y;
  const anchors = chunks.flatMap((chunk, number) => {
    const head = fixed.includes(chunk) && chunk.head;
    return head ? { head, number, depth: depthOf(head) } : [];
  });
  const seen = inView?.head;
  const seenAt = seen && rectOf(seen).y;
  change();

  let start = 0;
  for (const { head, number, depth } of anchors) {
    const excess = (depthOf(head) - depth) / scaleOf(zone);
    const closed = chunks.slice(start, number).filter(({ isOpen }) => !isOpen);
    if (Math.abs(excess) >= 0.5) absorb(closed, excess);
    start = number;
  }
  const jump = seen ? rectOf(seen).y - seenAt! : 0;
  const scroller = Math.abs(jump) >= 0.5 && scrollersOf(zone).find(({ axes }) => axes.y)?.element;
  if (scroller) scrollBy(scroller, { x: 0, y: jump / screenScaleOf(scroller) });
}
