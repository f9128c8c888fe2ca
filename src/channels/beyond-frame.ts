import { boxOf } from '../board/item.js';
import { px, rectOf, styleOf, zoomOf } from '../dom/measure.js';
import { createElement } from '../dom/tree.js';
import type { Drag } from '../drag/drag.js';
import { raise } from '../feedback/overlay.js';
import { pictureOf } from '../feedback/picture.js';
import { grow, intersection, sameRect, type Rect } from '../geometry/rect.js';
import { openingOnto, outermostOf, toPage } from './frames.js';

/** How far a held item's shadow reaches. */
const SHADOW = 32;

const SHEET = `position:fixed;inset:0;width:auto;height:auto;margin:0;border:0;padding:0;overflow:clip;background:none;
  pointer-events:none`;

/** A clip that leaves everything but a rectangle. */
function allBut({ x, y, width, height }: Rect): string {
  const [left, top, right, bottom] = [x, y, x + width, y + height].map(px);
  const hole = `${left} ${top}, ${right} ${top}, ${right} ${bottom}, ${left} ${bottom}, ${left} ${top}`;
  return `polygon(evenodd, 0 0, 100% 0, 100% 100%, 0 100%, 0 0, ${hole})`;
}

/** Shows a picture of the held item in the page's top layer. */
function raisePicture({ services: { board, overlay }, dragged: { grabbed }, feedback, lifetime }: Drag) {
  const { standIn } = overlay;
  const preview = feedback.preview?.firstElementChild as HTMLElement | undefined;
  const box = standIn.matches(':popover-open') ? standIn : boxOf(grabbed.item, grabbed.zone?.element);
  const face = preview ?? box;
  const picture = pictureOf(face);
  Object.assign(
    picture.style,
    { transform: 'none' },
    (preview || box === standIn) && { backgroundImage: 'none' },
  );
  const { outline, outlineOffset } = styleOf(face);
  Object.assign(picture.style, { outline, outlineOffset });
  const holder = createElement('div', {}, picture);
  holder.style.cssText = 'position:absolute;left:0;top:0;transform-origin:0 0';
  const sheet = createElement('div', { popover: 'manual', inert: '' }, holder);
  sheet.style.cssText = SHEET;
  // A shadow root keeps the page's rules out.
  const host = createElement('div');
  host.style.display = 'contents';
  host.attachShadow({ mode: 'open' }).append(sheet);
  const scope = lifetime.nest();
  scope.onEnd(() => host.remove());
  outermostOf(board.context).ownerDocument.documentElement.append(host);
  raise(sheet, scope);
  sheet.style.zoom = String(1 / zoomOf(sheet));
  return { scope, sheet, holder, width: rectOf(holder).width || 1 };
}

/** The top layer ends at a frame's edge. Beyond that, a picture in the outermost page continues the held item. */
export function carryBeyondFrame(drag: Drag): void {
  const { context } = drag.services.board;
  if (outermostOf(context) === context) return;
  let shown: ReturnType<typeof raisePicture> | undefined;
  const follow = drag.lifetime.nextFrame(() => {
    const { lifted } = drag.feedback as Partial<Drag['feedback']>;
    if (!lifted) return shown?.scope.end();
    follow();
    const preview = drag.feedback.preview?.firstElementChild;
    const rect = toPage(preview ? rectOf(preview) : lifted.seenRect, context);
    const opening = openingOnto(context);
    const shaded = grow(rect, SHADOW);
    if (!shown && sameRect(shaded, intersection(shaded, opening))) return;
    const { sheet, holder, width } = (shown ??= raisePicture(drag));
    sheet.style.clipPath = allBut(opening);
    holder.style.transform = `translate(${px(rect.x)}, ${px(rect.y)}) scale(${rect.width / width})`;
  });
  follow();
}
