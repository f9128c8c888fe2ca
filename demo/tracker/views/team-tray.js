import { DragController } from 'dnd-elements';
import { html } from 'lit';
import { TEAMS } from '../data/format.js';
import { store } from '../data/store.js';
import { avatar } from './fields.js';
import { View } from './view.js';

const team = ([id, name]) =>
  html`<dnd-draggable draggable-id=${id} label=${name} data-team=${id} groups="card" receives disabled>
    ${avatar(id)} ${name}
  </dnd-draggable>`;

/** Covers the filters while cards are held. The zone refuses them, and each team in it receives them. */
class TeamTray extends View {
  #drag = new DragController(this);

  render() {
    const { isDragging, draggableIds } = this.#drag.value;
    const holdsCards = isDragging && draggableIds.every((id) => store.data?.cards[id]);
    return html`<div class="tray ${holdsCards ? 'shown' : ''}">
      <span>Assign to</span>
      <dnd-droppable dropzone-id="teams" label="Assign to" groups="team">
        ${Object.entries(TEAMS).map(team)}
      </dnd-droppable>
    </div>`;
  }
}

customElements.define('team-tray', TeamTray);
