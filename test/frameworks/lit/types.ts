import 'dnd-elements';

const zone = document.createElement('dnd-droppable');
zone.groups = ['a'];
zone.addEventListener('droppable:dropped', (event) => event.waitUntil(event.detail.draggableId));

zone.capacity = 'wrong';
zone.addEventListener('droppable:start', (event) => event.waitUntil('wrong'));
