import { applyDrop, type DroppableDroppedEvent } from 'dnd-elements';
import { html, LitElement } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { initialLists } from '../cards';

@customElement('card-board')
export class Board extends LitElement {
  @state() private lists = initialLists;

  private drop({ detail }: DroppableDroppedEvent) {
    this.lists = applyDrop(this.lists, detail);
  }

  override render() {
    return html`
      <dnd-context controlled @droppable:dropped=${this.drop}>
        ${Object.entries(this.lists).map(
          ([name, cards]) => html`
            <dnd-droppable dropzone-id=${name} label=${name}>
              ${repeat(
                cards,
                (card) => card.id,
                (card) => html`<dnd-draggable draggable-id=${card.id}>${card.title}</dnd-draggable>`,
              )}
            </dnd-droppable>
          `,
        )}
        <pre>${JSON.stringify(this.lists)}</pre>
      </dnd-context>
    `;
  }
}
