// The least that looks like our drag: it lifts the real card into the top layer, eases the visible siblings by
// CSS transitions, and glides the card home. It knows this one board, and has no rules, keys, speech or scrolling.
const PITCH = 40;
const EASE = 'transform 200ms cubic-bezier(0.25, 1, 0.5, 1)';

function lift(card, zones, origin) {
  const home = card.getBoundingClientRect();
  const columns = zones.map((zone) => {
    const frame = zone.getBoundingClientRect();
    const shown = [];
    for (let each = zone.firstElementChild; each && shown.length <= frame.height / PITCH;) {
      if (each !== card) shown.push(each);
      each = each.nextElementSibling;
    }
    return { zone, frame, shown };
  });
  let column, index, offset;

  function move({ x, y }, transition = EASE) {
    offset = `translate(${x - origin.x}px, ${y - origin.y}px)`;
    card.style.transform = offset;
    const over = columns.find(({ frame }) => x >= frame.left && x < frame.right) ?? column;
    const at = Math.min(Math.floor((y - over.frame.top) / PITCH), over.shown.length);
    if (over === column && at === index) return;
    for (const each of new Set([column ?? over, over])) {
      each.shown.forEach(({ style }, place) => {
        style.transition = transition;
        style.transform = `translateY(${each === over && place >= at ? PITCH : 0}px)`;
      });
    }
    [column, index] = [over, at];
  }

  function drop() {
    const from = card.getBoundingClientRect();
    for (const { shown } of columns) for (const each of [card, ...shown]) each.style.cssText = '';
    card.popover = null;
    column.zone.insertBefore(card, column.shown[index] ?? null);
    const to = card.getBoundingClientRect();
    card.animate({ transform: [`translate(${from.x - to.x}px, ${from.y - to.y}px)`, 'none'] }, 200);
  }

  card.popover = 'manual';
  card.showPopover();
  card.style.cssText = `inset: ${home.y}px auto auto ${home.x}px; width: ${home.width}px; margin: 0;
    box-shadow: 0 8px 20px #0003; will-change: transform`;
  move(origin, 'none');
  return { move, drop };
}

export function enable(zones) {
  let press, drag;
  addEventListener('pointerdown', (event) => (press = event.target.matches('.card') && event));
  addEventListener('touchmove', (event) => drag && event.preventDefault(), { passive: false });
  addEventListener('pointermove', (event) => {
    if (!press) return;
    if (!drag) document.body.setPointerCapture(event.pointerId);
    (drag ??= lift(press.target, zones, press)).move(event);
  });
  addEventListener('pointerup', () => {
    drag?.drop();
    press = drag = undefined;
  });
}
