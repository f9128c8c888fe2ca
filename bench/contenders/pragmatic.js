import { autoScrollForElements } from '@atlaskit/pragmatic-drag-and-drop-auto-scroll/element';
import { attachClosestEdge } from '@atlaskit/pragmatic-drag-and-drop-hitbox/closest-edge/attach-closest-edge';
import { extractClosestEdge } from '@atlaskit/pragmatic-drag-and-drop-hitbox/closest-edge/extract-closest-edge';
import {
  draggable,
  dropTargetForElements,
  monitorForElements,
} from '@atlaskit/pragmatic-drag-and-drop/adapter/element-adapter';

// One set of callbacks serves every card, and the line is a shadow: the cheapest form of its board pattern.
function drawLine(card, edge) {
  card.classList.toggle('edge-top', edge === 'top');
  card.classList.toggle('edge-bottom', edge === 'bottom');
}
const showLine = ({ self }) => drawLine(self.element, extractClosestEdge(self.data));
const hideLine = ({ self }) => drawLine(self.element, null);

const asTarget = {
  getData: ({ input, element }) => attachClosestEdge({}, { input, element, allowedEdges: ['top', 'bottom'] }),
  getIsSticky: () => true,
  onDragEnter: showLine,
  onDrag: showLine,
  onDragLeave: hideLine,
  onDrop: hideLine,
};

function land({ source, location }) {
  source.element.classList.remove('ghost');
  const [target] = location.current.dropTargets;
  if (!target) return;
  const edge = extractClosestEdge(target.data);
  if (edge === 'top') target.element.before(source.element);
  else if (edge === 'bottom') target.element.after(source.element);
  else target.element.append(source.element);
}

export function enable(zones) {
  for (const zone of zones) {
    dropTargetForElements({ element: zone });
    // It warns about an element that cannot scroll.
    if (!zone.matches('.slots > *')) autoScrollForElements({ element: zone });
    for (const element of zone.children) {
      draggable({ element });
      dropTargetForElements({ element, ...asTarget });
    }
  }
  monitorForElements({ onDragStart: ({ source }) => source.element.classList.add('ghost'), onDrop: land });
}
