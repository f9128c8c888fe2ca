import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import 'dnd-elements';

@Component({
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <dnd-context (droppable-dropped)="$event.waitUntil($event.detail.draggableId)" />
    <dnd-context #context (click)="context.undo()" />

    <dnd-context id="wrong" (droppable-start)="$event.waitUntil(1)" />
    <dnd-context id="wrong" (click)="context.move(1, { dropzoneId: 'todo' })" />
  `,
})
export class Types {}
