// A classic script, as a page that is opened from a file cannot load a module.
(() => {
  const NAMES = ['start', 'enter', 'over', 'leave', 'dropped', 'returned', 'stop'];
  const MOST_LINES = 100;

  const styles = new CSSStyleSheet();
  styles.replaceSync(`
  :host { display: block; }
  div { height: 11rem; padding: 0.6rem 1rem; box-sizing: border-box; overflow: auto; border: 1px solid var(--border);
    border-radius: 0.6rem; color: var(--muted); font: 0.8125rem/1.7 ui-monospace, monospace; }
  div:empty::before { content: 'Drag something, and its events show here.'; }
  p { margin: 0; }
  b { display: inline-block; width: 20ch; font-weight: normal; }
  .start, .stop { color: var(--text); }
  .dropped { color: var(--accent); }
  .returned { color: var(--danger); }
`);

  function summarize(name, { draggableId, dropzone, source, destination, input, reason }) {
    const place = ({ dropzoneId, index }) => `${dropzoneId}[${index}]`;
    if (name === 'start') return `${draggableId} from ${place(source)}, by ${input}`;
    if (name === 'enter' || name === 'leave') return dropzone.dropzoneId;
    return reason ? `${draggableId}: ${reason}` : `${draggableId} → ${destination && place(destination)}`;
  }

  /** Lists the events of every drag on the page, newest last. */
  class EventLog extends HTMLElement {
    // Not a live region: the kit already announces each step.
    #lines = Object.assign(document.createElement('div'), {
      role: 'region',
      ariaLabel: 'Events',
      tabIndex: 0,
    });

    constructor() {
      super();
      this.attachShadow({ mode: 'open' }).append(this.#lines);
      this.shadowRoot.adoptedStyleSheets = [styles];
    }

    connectedCallback() {
      for (const name of NAMES) addEventListener(`droppable:${name}`, this);
    }

    disconnectedCallback() {
      for (const name of NAMES) removeEventListener(`droppable:${name}`, this);
    }

    handleEvent({ type, detail }) {
      const name = type.split(':')[1];
      const line = Object.assign(document.createElement('p'), { className: name });
      line.append(
        Object.assign(document.createElement('b'), { textContent: type }),
        ' ',
        summarize(name, detail),
      );
      // `over` also fires as the pointer crosses a card, which does not change what the line says.
      if (line.textContent === this.#lines.lastChild?.textContent) return;
      this.#lines.append(line);
      if (this.#lines.childElementCount > MOST_LINES) this.#lines.firstChild.remove();
      this.#lines.scrollTop = this.#lines.scrollHeight;
    }
  }

  customElements.define('event-log', EventLog);
})();
