import { html, nothing, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { durationOf } from '../dom/duration.js';
import { isSupported } from '../dom/support.js';
import { adoptStyles } from '../dom/view.js';
import { LANGUAGE_CHANGE } from '../language/lookup.js';
import type { Accept } from './accept.js';
import { admit, type FilesDroppedDetail, type FileValidator, foresee } from './check.js';
import { type DroppedFile, merge, withPath } from './dropped-file.js';
import { fireFilesDropped } from './events.js';
import { styles } from './file-drop.styles.js';
import { FormControl } from './form-control.js';
import { Intake } from './intake.js';
import { type FileLimit, limitConverter, limitsOf } from './limits.js';
import { Listing } from './listing.js';
import { type FileDropMessages, messagesFor } from './messages.js';
import { claimPickerClick, pickerInput } from './picker.js';
import { readFiles } from './read-files.js';
import { type FileSource, Readings } from './readings.js';
import { errorLines, icon, progress } from './templates.js';

/** A folder can hold more refused files than anyone would read, or listen to. */
const errorsShown = 10;
const errorsSpoken = 3;

/**
 * A form control that takes files by drop, click, key or paste.
 *
 * @tag dnd-file-drop
 *
 * @slot - The prompt, in place of "Drop files here".
 * @slot icon - The picture above the prompt.
 *
 * @fires {FilesDroppedEvent} files:dropped - Files came and were checked. Cancel it, and they are not kept.
 * @fires {FilesDroppedEvent} files-dropped - The same, for templates that cannot bind a colon.
 * @fires {Event} input - Someone added or removed files.
 * @fires {Event} change - Follows `input`.
 *
 * @csspart zone - The box to drop on. It also carries each state as a part name.
 * @csspart active - The zone, while files are dragged anywhere over the page.
 * @csspart over - The zone, while they are over the element.
 * @csspart accept - The zone, while their types and number are right.
 * @csspart reject - The zone, while at least one of them will be refused.
 * @csspart occupied - The zone, while it holds a file.
 * @csspart reading - The zone, while files are read or checked.
 * @csspart icon - The default picture.
 * @csspart button - The button that opens the picker.
 * @csspart progress - The row that shows while files are read.
 * @csspart cancel - The button that stops the reading.
 * @csspart errors - The list of reasons why files were refused.
 * @csspart error - One reason.
 * @csspart summary - The row that tells what it holds.
 * @csspart clear - The button that removes every file.
 * @csspart previews - The list of files.
 * @csspart preview - One file's row.
 * @csspart thumbnail - A file's image or extension.
 * @csspart name - A file's path.
 * @csspart size - A file's size.
 * @csspart remove - The button that removes a file.
 * @csspart remove-icon - Its cross.
 * @csspart more - The button that lists more files.
 *
 * @cssstate active - Files are dragged anywhere over the page.
 * @cssstate over - They are over the element.
 * @cssstate accept - Their types and number are right.
 * @cssstate reject - At least one of them will be refused.
 * @cssstate occupied - It holds a file.
 * @cssstate reading - Files are being read or checked.
 *
 * @cssprop [--dnd-accent=light-dark(#2f5fe0, #8fb0ff)] - The colour of the icon, the focus ring and a hovering drag.
 * @cssprop [--dnd-danger=light-dark(#b92b2b, #ff9a94)] - The colour of a refusal.
 * @cssprop [--dnd-radius=0.5rem] - The rounding of corners.
 * @cssprop [--dnd-duration=200ms] - How long a change of state takes.
 */
export class DndFileDrop extends FormControl {
  static override styles = styles;

  /** Types and extensions to accept: `image/*, .pdf`. As a property, also an array, or extensions by type. */
  @property() accept: Accept = '';

  /** New files join those it holds. Without it, a new file replaces the last. */
  @property({ type: Boolean }) multiple = false;

  /** The most files it holds, with `multiple`. */
  @property({ attribute: 'max-files', converter: limitConverter }) maxFiles: FileLimit;

  /** The largest file it accepts: bytes, or a size such as `5 MB`. */
  @property({ attribute: 'max-size', converter: limitConverter }) maxSize: FileLimit;

  /** The smallest file it accepts. `1` refuses empty files. */
  @property({ attribute: 'min-size', converter: limitConverter }) minSize: FileLimit;

  /** Lists the files, each with a thumbnail, its size and a button that removes it. */
  @property({ type: Boolean }) previews = false;

  /** The app's own check, for each file of the right type and size. It may be async. */
  @property({ attribute: false }) validator?: FileValidator | null;

  /** Replacements for any of the strings that it shows or announces. */
  @property({ attribute: false }) messages: Partial<FileDropMessages> = {};

  /** The files it holds. Setting it checks nothing and fires nothing. */
  @property({ attribute: false })
  get files(): DroppedFile[] {
    return this.#files;
  }
  set files(files: Iterable<File> | null | undefined) {
    this.#files = Array.from(files ?? [], (file) => withPath(file));
    this.updateFormValue();
    this.updateValidity();
  }

  @state() private errors: string[] = [];
  /** A new array for each announcement, so that the same words are heard again. */
  @state() private announcement: string[] = [];

  #files: DroppedFile[] = [];
  readonly #listing: Listing = new Listing(this, (start, count) => this.#remove(start, count));
  readonly #readings = new Readings({
    onChange: () => {
      this.updateValidity();
      this.requestUpdate();
    },
    onFolder: () => (this.announcement = [this.#text.reading(0)]),
    onChecked: (checked) => this.#admit(checked),
  });
  readonly #intake = new Intake(this, {
    foresee: (transfer) => foresee(transfer, limitsOf(this), this.#kept.length),
    receive: (transfer) => this.#take((options) => readFiles(transfer, options)),
  });

  constructor() {
    super();
    this.internals.role = 'group';
    this.addEventListener('click', this.#onClick);
  }

  /** Lit's own would give the root the sheets of the document that loaded the kit, which another refuses. */
  protected override createRenderRoot(): ShadowRoot {
    const root = this.shadowRoot ?? this.attachShadow(DndFileDrop.shadowRootOptions);
    this.adoptedCallback();
    return root;
  }

  /** @internal */
  adoptedCallback(): void {
    if (this.shadowRoot) adoptStyles(this.shadowRoot, (this.constructor as typeof DndFileDrop).elementStyles);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    globalThis.addEventListener(LANGUAGE_CHANGE, this.#translate);
    // It may have been moved to where another language is spoken.
    this.#translate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    globalThis.removeEventListener(LANGUAGE_CHANGE, this.#translate);
  }

  #translate = () => this.requestUpdate();

  /** Opens the system's file picker. Browsers allow that only in answer to a click or a key. */
  showPicker(): void {
    // The input may not have been drawn yet, or not with the latest `accept`.
    this.performUpdate();
    if (!this.matches(':disabled')) this.#find('input')?.click();
  }

  /** @internal */
  formResetCallback() {
    this.#readings.stop();
    this.files = [];
    this.errors = this.announcement = [];
    this.#listing.reset();
  }

  get #text(): FileDropMessages {
    return messagesFor(this, this.messages);
  }

  /** The files that stay when new ones come. */
  get #kept() {
    return this.multiple ? this.#files : [];
  }

  get #states() {
    return { ...this.#intake.states, occupied: this.#files.length > 0, reading: this.#readings.isBusy };
  }

  #find(selector: string) {
    return this.shadowRoot?.querySelector<HTMLElement>(selector) ?? undefined;
  }

  get #button() {
    return this.#find('[part=button]');
  }

  #take(read: FileSource) {
    if (!this.multiple) this.#readings.stop();
    void this.#readings.start(read, { ...limitsOf(this), validator: this.validator, messages: this.#text });
  }

  #admit(checked: FilesDroppedDetail) {
    const text = this.#text;
    const detail = admit(checked, this.#kept, limitsOf(this).maxFiles, text);
    const { accepted, rejected } = detail;
    this.errors = errorLines(rejected, errorsShown, text);
    this.announcement = errorLines(rejected, errorsSpoken, text);
    if (!accepted.length && !rejected.length) this.announcement = this.errors = [text.empty];
    else if (fireFilesDropped(this, detail) && accepted[0]) {
      this.announcement = [text.added(accepted.length, accepted[0].path), ...this.announcement];
      // A listener may have changed `files`, so they are merged only now.
      this.#commit(merge(this.#kept, accepted));
    }
  }

  #cancel = () => {
    this.#readings.stop();
    this.announcement = [];
  };

  #commit(files: DroppedFile[]) {
    this.files = files;
    for (const type of ['input', 'change'])
      this.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }

  #remove(start: number, count: number) {
    const files = [...this.#files];
    const [first] = files.splice(start, count);
    if (!first) return;
    this.errors = [];
    this.announcement = [this.#text.removed(count, first.path)];
    this.#commit(files);
  }

  #onClick = (event: Event) => {
    if (!claimPickerClick(event, this)) return;
    this.#button?.focus();
    this.showPicker();
  };

  #onPick = (files: DroppedFile[]) => this.#take(() => ({ files, failures: [] }));

  protected updateFormValue() {
    const entries = new FormData();
    if (this.name) for (const file of this.#files) entries.append(this.name, file, file.path);
    // No state is saved: it would put every file into the session's history.
    this.internals.setFormValue(entries, null);
  }

  protected updateValidity() {
    const valueMissing = this.required && !this.#files.length;
    const badInput = this.#readings.isBusy;
    const message = this.customError || this.#text[badInput ? 'busy' : 'required'];
    this.internals.setValidity(
      { valueMissing, badInput, customError: !!this.customError },
      message,
      this.#button,
    );
  }

  /** A button that goes while it has the focus would send a keyboard back to the top of the page. */
  protected override update(changed: PropertyValues) {
    const hadFocus = this.shadowRoot?.activeElement;
    // CSS would ignore a duration that has no unit.
    if (this.#intake.states.active)
      this.#find('[part~=zone]')?.style.setProperty('--_duration', `${durationOf(this)}ms`);
    super.update(changed);
    if (hadFocus && !this.shadowRoot?.activeElement) this.#button?.focus({ preventScroll: true });
  }

  protected override updated() {
    for (const [name, isOn] of isSupported() ? Object.entries(this.#states) : [])
      this.internals.states?.[isOn ? 'add' : 'delete'](name);
    this.updateValidity();
    this.#labelButton();
  }

  /** Focus lands on the button, so it must say what the field is for. Labels can change at any time. */
  #labelButton = () => {
    const button = this.#button!;
    button.ariaLabelledByElements = [...(this.labels as NodeListOf<Element>), button];
  };

  protected override render() {
    const text = this.#text;
    const disabled = this.matches(':disabled');
    const states = Object.entries(this.#states).flatMap(([name, isOn]) => (isOn ? name : []));
    return html`
      <div part=${['zone', ...states].join(' ')}>
        <slot name="icon">${icon('icon', 'M12 15V4M8 8l4-4 4 4M4 15v3a2 2 0 002 2h12a2 2 0 002-2v-3')}</slot>
        <slot id="prompt">${text.prompt(this.multiple)}</slot>
        <button
          part="button"
          aria-describedby="prompt errors summary"
          ?disabled=${disabled}
          @focus=${this.#labelButton}
        >
          ${text.choose(this.multiple)}
        </button>
      </div>
      ${pickerInput(limitsOf(this).accept.forPicker, this.multiple, this.#onPick)}
      ${this.#readings.isBusy ? progress(this.#readings.fileCount, text, this.#cancel) : nothing}
      <ul part="errors" id="errors" ?hidden=${!this.errors.length}>
        ${this.errors.map((message) => html`<li part="error">${message}</li>`)}
      </ul>
      ${this.#listing.render(text, disabled)}
      <div role="status">${keyed(this.announcement, html`<span>${this.announcement.join(' ')}</span>`)}</div>
    `;
  }
}
