import type { Zone } from '../board/zone.js';
import { createElement } from '../dom/tree.js';
import type { Drag } from '../drag/drag.js';

/** Gives each accepting zone a button for screen readers, by which to reach its end even when it is empty. */
export function offerZones({
  services: { announcer, board },
  rules,
  held,
}: Drag): Map<Element | undefined, Zone> {
  const zones = new Map<Element | undefined, Zone>();
  for (const zone of rules.accepting) {
    const label = announcer.text('dropHere', { zone: zone.label });
    // Chromium cannot press a mere `role=button` that is a shadow root's own child.
    const button = createElement('button', { role: 'button', tabindex: '-1', 'aria-label': label });
    // Some readers click with the real pointer, and read whatever shares a line as one.
    button.style.cssText = `position:fixed;z-index:9999;inset:${zones.size * 8}px auto auto 0;width:2px;height:8px;padding:0;opacity:0`;
    held.onEnd(() => button.remove());
    (zone.view ? zone.element : board.context).shadowRoot?.append(button);
    zones.set(button, zone);
  }
  return zones;
}
