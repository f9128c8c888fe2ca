import { ReactiveElement } from 'lit';
import { fromLines, toLines } from '../data/formatting.js';

const TAGS = { bold: 'b', italic: 'i', bullets: 'ul', numbers: 'ol' };

// Only `execCommand` edits in a way that the browser's own undo can take back.
const COMMANDS = {
  bold: 'bold',
  italic: 'italic',
  bullets: 'insertUnorderedList',
  numbers: 'insertOrderedList',
};

function element(tag, ...children) {
  const created = document.createElement(tag);
  created.append(...children);
  return created;
}

function draw(lines) {
  const blocks = [];
  lines.forEach(({ list, runs }, index) => {
    const nodes = runs.map(({ text, styles }) =>
      styles.reduce((node, name) => element(TAGS[name], node), text),
    );
    const line = element(list ? 'li' : 'div', ...(nodes.length ? nodes : [element('br')]));
    if (!list) blocks.push(line);
    else if (list === lines[index - 1]?.list) blocks.at(-1).append(line);
    else blocks.push(element(TAGS[list], line));
  });
  return blocks;
}

/** Browsers differ in the elements that they write, so this goes by how the text looks. */
function read(root) {
  const lines = [];
  let line;
  const lineIn = (parent) => {
    const tag = parent.closest('rich-text :is(ul, ol)')?.localName;
    if (!line) lines.push((line = { list: { ul: 'bullets', ol: 'numbers' }[tag], runs: [] }));
    return line;
  };
  const endLine = (parent) => {
    lineIn(parent);
    line = undefined;
  };
  const visit = (parent) => {
    const { fontWeight, fontStyle, display } = getComputedStyle(parent);
    const styles = [fontWeight >= 600 && 'bold', fontStyle !== 'normal' && 'italic'].filter(Boolean);
    if (display !== 'inline') line = undefined;
    for (const node of parent.childNodes) {
      if (node.localName === 'br') endLine(parent);
      else if (node instanceof Element) visit(node);
      else
        node.data.split('\n').forEach((text, index) => {
          if (index) endLine(parent);
          if (text) lineIn(parent).runs.push({ text, styles });
        });
    }
    if (display !== 'inline') line = undefined;
  };
  visit(root);
  return lines;
}

/** How many characters lie before the caret, apart from line ends. */
function caretOffset(root) {
  const { focusNode, focusOffset } = getSelection();
  const range = new Range();
  range.setStart(root, 0);
  range.setEnd(focusNode, focusOffset);
  return range.toString().replaceAll('\n', '').length;
}

/** A text field with bold, italic and lists. As a `<textarea>` does, it fires `change` when it is left. */
class RichText extends ReactiveElement {
  static properties = {
    label: {},
    placeholder: {},
    value: { attribute: false },
    formatting: { attribute: false },
  };

  /** Firefox cannot always make a list in a custom element that is itself editable. */
  #field = Object.assign(element('div'), { contentEditable: 'true', role: 'textbox', ariaMultiLine: 'true' });
  #shown;
  #isEdited = false;
  #range;

  constructor() {
    super();
    this.addEventListener('input', this.#onInput);
    this.addEventListener('beforeinput', this.#onBeforeInput);
    this.addEventListener('keydown', this.#onKeyDown);
    this.addEventListener('paste', (event) => this.#insertText(event, event.clipboardData));
    this.addEventListener('drop', this.#onDrop);
    // A drop of its own text would be a copy, where people expect a move.
    this.addEventListener('dragstart', (event) => event.preventDefault());
    this.addEventListener('focusout', this.#commit);
  }

  createRenderRoot() {
    this.append(this.#field);
    return this;
  }

  connectedCallback() {
    super.connectedCallback();
    document.addEventListener('selectionchange', this.#onSelectionChange);
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    document.removeEventListener('selectionchange', this.#onSelectionChange);
    this.#commit();
  }

  updated() {
    Object.assign(this.#field, { ariaLabel: this.label, ariaPlaceholder: this.placeholder });
    const given = { text: this.value, formatting: this.formatting };
    if (!this.#isEdited && JSON.stringify(given) !== JSON.stringify(this.#shown)) {
      this.#shown = given;
      this.#field.replaceChildren(...draw(toLines(this.value, this.formatting)));
    }
    this.#markIfEmpty();
  }

  /** The styles at the caret. `styles-change` fires when they may have changed. */
  get styles() {
    return Object.keys(COMMANDS).filter((style) => document.queryCommandState(COMMANDS[style]));
  }

  toggle(style) {
    if (document.activeElement !== this.#field) {
      // Tabbing to a button took the selection away.
      const range = this.#range;
      this.#field.focus();
      if (range && this.#field.contains(range.commonAncestorContainer))
        getSelection().setBaseAndExtent(
          range.startContainer,
          range.startOffset,
          range.endContainer,
          range.endOffset,
        );
    }
    const offset = caretOffset(this.#field);
    document.execCommand(COMMANDS[style]);
    // Chromium puts the caret at the start of a line that joins or leaves a list.
    for (
      let left = offset;
      left > 0 && getSelection().isCollapsed && caretOffset(this.#field) < offset;
      left--
    )
      getSelection().modify('move', 'forward', 'character');
    this.#onSelectionChange();
  }

  #markIfEmpty() {
    this.#field.classList.toggle('empty', !this.#shown.text && !this.#shown.formatting.length);
  }

  #onInput() {
    this.#shown = fromLines(read(this.#field));
    this.#isEdited = true;
    this.#markIfEmpty();
  }

  #commit() {
    if (!this.#isEdited) return;
    this.#isEdited = false;
    [this.value, this.formatting] = [this.#shown.text, this.#shown.formatting];
    this.dispatchEvent(new Event('change'));
  }

  #onSelectionChange = () => {
    const selection = getSelection();
    if (document.activeElement !== this.#field || !this.#field.contains(selection.anchorNode)) return;
    this.#range = selection.getRangeAt(0).cloneRange();
    this.dispatchEvent(new Event('styles-change'));
  };

  /** Browsers offer more styles, such as underline, than can be stored. */
  #onBeforeInput(event) {
    if (/^format(?!Bold|Italic)/.test(event.inputType)) event.preventDefault();
  }

  #onKeyDown(event) {
    if (event.key === 'Tab') this.#onSelectionChange();
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    const style = event.shiftKey
      ? { Digit7: 'numbers', Digit8: 'bullets' }[event.code]
      : { b: 'bold', i: 'italic' }[event.key.toLowerCase()];
    if (!style) return;
    event.preventDefault();
    this.toggle(style);
  }

  #onDrop(event) {
    const caret = document.caretPositionFromPoint?.(event.clientX, event.clientY);
    this.#field.focus();
    if (this.#field.contains(caret?.offsetNode ?? null))
      getSelection().collapse(caret.offsetNode, caret.offset);
    this.#insertText(event, event.dataTransfer);
  }

  /** What comes from elsewhere comes as plain text, so no element of another page gets in. */
  #insertText(event, transfer) {
    event.preventDefault();
    const text = transfer.getData('text/plain').replace(/\r\n?/g, '\n');
    if (text) document.execCommand('insertText', false, text);
  }
}

customElements.define('rich-text', RichText);
