import { JsonPipe } from '@angular/common';
import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { applyDrop, type DroppableDroppedEvent } from 'dnd-elements';
import { initialLists } from '../cards';

@Component({
  selector: 'card-board',
  imports: [JsonPipe],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <dnd-context controlled (droppable-dropped)="drop($event)">
      @for (name of names; track name) {
        <dnd-droppable [dropzoneId]="name" [label]="name">
          @for (card of lists()[name]; track card.id) {
            <dnd-draggable [draggableId]="card.id.toString()">{{ card.title }}</dnd-draggable>
          }
        </dnd-droppable>
      }
      <pre>{{ lists() | json }}</pre>
    </dnd-context>
  `,
})
export class Board {
  readonly names = ['todo', 'doing', 'done'] as const;
  readonly lists = signal(initialLists);

  drop({ detail }: DroppableDroppedEvent) {
    this.lists.update((lists) => applyDrop(lists, detail));
  }
}
