import { html, nothing } from 'lit';
import { assign, travel } from '../actions.js';
import { simulation } from '../data/backend.js';
import { drop } from '../data/changes.js';
import { store } from '../data/store.js';
import { withFilters } from '../filters.js';
import { router } from '../router.js';
import { iconButton } from './fields.js';
import { icon } from './icons.js';
import './notice-toast.js';
import './recovery-page.js';
import './search-dialog.js';
import './selection-bar.js';
import { View } from './view.js';

const PAGE_NAMES = { board: 'Board', backlog: 'Backlog', settings: 'Settings' };

/** The layout that stays mounted. Its one context spans every route, so a drag outlives the page it began on. */
class TrackerApp extends View {
  static properties = { selection: { state: true }, isSearching: { state: true } };

  constructor() {
    super();
    this.selection = [];
  }

  get #context() {
    return this.querySelector('dnd-context');
  }

  connectedCallback() {
    super.connectedCallback();
    addEventListener('keydown', this.#onShortcut);
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    removeEventListener('keydown', this.#onShortcut);
  }

  #onDropped(event) {
    const { detail } = event;
    if (detail.effect === 'combine') assign(detail.draggableIds, detail.onto);
    else event.waitUntil(store.attempt(drop(detail)));
  }

  /** Rolling back here, rather than as the save fails, lets the kit glide the cards home. */
  #onReturned({ detail }) {
    if (detail.reason === 'rejected') store.rollBack();
  }

  /** Columns are items too, but only cards are for selecting. */
  #onSelectionChange({ detail }) {
    this.selection = detail.selection.filter((id) => store.data?.cards[id]);
    if (this.selection.length < detail.selection.length) this.#context.selection = this.selection;
  }

  #onShortcut = (event) => {
    if (!(event.ctrlKey || event.metaKey) || !store.data || this.#context.isDragging) return;
    const key = event.key.toLowerCase();
    if (key === 'k') this.isSearching = true;
    else if (key === 'z' && !event.target.matches(':read-write')) travel(event.shiftKey ? 'redo' : 'undo');
    else return;
    event.preventDefault();
  };

  /** The browser would leave the app to open a file that misses every card. */
  #onDragOver(event) {
    if (event.defaultPrevented || !event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    event.dataTransfer.dropEffect = 'none';
  }

  updated() {
    const card = store.data?.cards[router.params.cardId];
    const page = card?.id ? `${card.id} ${card.title}` : PAGE_NAMES[router.path.split('/')[1]];
    document.title = `${page ?? 'Not found'} · Tracker`;
  }

  render() {
    return html`
      <dnd-context
        controlled
        multiple
        @droppable:dropped=${this.#onDropped}
        @droppable:returned=${this.#onReturned}
        @selection-change=${this.#onSelectionChange}
        @dragover=${this.#onDragOver}
      >
        <header class="top-bar">
          <span class="brand">${icon('logo')} Tracker</span>
          <nav aria-label="Pages">
            <dnd-link to=${withFilters('/board')} spring>${icon('board')} Board</dnd-link>
            <dnd-link to=${withFilters('/backlog')} spring>
              ${icon('backlog')} Backlog <span class="count">${store.data?.lists.backlog.length}</span>
            </dnd-link>
            <dnd-link to="/settings">${icon('settings')} Settings</dnd-link>
          </nav>
          <span class="save-state">${store.isSaving ? 'Saving…' : ''}</span>
          <button
            class="open-search"
            aria-keyshortcuts="Control+K Meta+K"
            aria-haspopup="dialog"
            ?disabled=${!store.data}
            @click=${() => (this.isSearching = true)}
          >
            ${icon('search')} <span>Search</span> <kbd aria-hidden="true">Ctrl K</kbd>
          </button>
          <label class="switch">
            <input
              type="checkbox"
              role="switch"
              autocomplete="off"
              @change=${({ target }) => (simulation.failsSaves = target.checked)}
            />
            Fail saves
          </label>
          ${iconButton('undo', 'Undo', () => travel('undo'), { disabled: !store.canUndo })}
          ${iconButton('redo', 'Redo', () => travel('redo'), { disabled: !store.canRedo })}
        </header>
        <main>
          ${store.problem ? html`<recovery-page></recovery-page>` : html`<dnd-outlet></dnd-outlet>`}
          <div class="floating">
            <notice-toast></notice-toast>
            <selection-bar
              .ids=${this.selection}
              @clear=${() => (this.#context.selection = [])}
            ></selection-bar>
          </div>
          ${this.isSearching && store.data ? html`<search-dialog @dismiss=${() => (this.isSearching = false)}></search-dialog>` : nothing}
        </main>
      </dnd-context>
    `;
  }
}

customElements.define('tracker-app', TrackerApp);
