import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { Scope } from '../dom/scope.js';
import { effectFor, watchNativeDrag } from './native-drag.js';
import { carriesFiles } from './read-files.js';
import { guardAgainstStrayDrops, isForField, isTextForField } from './stray-drops.js';

interface IntakeOptions {
  /** Whether hovering files will be taken, or `undefined` if that cannot be known. */
  foresee: (transfer: DataTransfer) => boolean | undefined;
  receive: (transfer: DataTransfer) => void;
}

/** Lets files be dropped on its host or pasted into it, and keeps the states of a drag that hovers. */
export class Intake implements ReactiveController {
  states = { active: false, over: false, accept: false, reject: false };

  readonly #host: ReactiveControllerHost & HTMLElement;
  readonly #options: IntakeOptions;
  #connection?: Scope;
  /** Whether the page had cancelled the current drag event before it came to the host. */
  #cameCancelled = false;

  constructor(host: ReactiveControllerHost & HTMLElement, options: IntakeOptions) {
    this.#host = host;
    this.#options = options;
    host.addController(this);
  }

  hostConnected() {
    const host = this.#host;
    const view = host.ownerDocument.defaultView;
    if (!view) return;
    const scope = (this.#connection = new Scope(host));
    guardAgainstStrayDrops(view, scope);
    watchNativeDrag(view, this.#follow, scope);
    for (const type of ['dragenter', 'dragover', 'drop'] as const)
      scope.listen(host, type, (event) => (this.#cameCancelled = event.defaultPrevented), { capture: true });
    scope.listen(host, 'dragenter', this.#hover);
    scope.listen(host, 'dragover', this.#hover);
    scope.listen(host, 'drop', this.#drop);
    // Browsers send `paste` to the selection, which need not be where the focus is.
    scope.listen(view, 'paste', this.#paste);
  }

  hostDisconnected() {
    this.#connection?.end();
    this.#follow(null);
  }

  #wants(transfer: DataTransfer | null): transfer is DataTransfer {
    return carriesFiles(transfer) && !this.#host.matches(':disabled');
  }

  /** A field or a drop target in the host's content comes first. */
  #isForContent(event: DragEvent) {
    if (event.target === this.#host) return false;
    return (event.defaultPrevented && !this.#cameCancelled) || isForField(event);
  }

  #follow = (event: DragEvent | null) => {
    if (!event || !this.#wants(event.dataTransfer)) this.#show(false, false);
    else if (!event.composedPath().includes(this.#host)) this.#show(true, false);
  };

  #hover = (event: DragEvent) => {
    const { dataTransfer } = event;
    if (!this.#wants(dataTransfer)) return;
    if (this.#isForContent(event)) return this.#show(true, false);
    // Even files that will be refused may be dropped, so that people are told why.
    event.preventDefault();
    dataTransfer.dropEffect = effectFor(dataTransfer);
    this.#show(true, true, this.#options.foresee(dataTransfer));
  };

  #drop = (event: DragEvent) => {
    if (!this.#isForContent(event)) this.#receive(event, event.dataTransfer);
  };

  #paste = (event: ClipboardEvent) => {
    const { activeElement, body } = this.#host.ownerDocument;
    // A click opens the picker, so pointing has to stand in for focus.
    const isMeant = this.#host.matches(activeElement === body ? ':hover' : ':focus-within');
    if (isMeant && !event.defaultPrevented && !isTextForField(event))
      this.#receive(event, event.clipboardData);
  };

  #receive(event: Event, transfer: DataTransfer | null) {
    if (!this.#wants(transfer)) return;
    event.preventDefault();
    this.#options.receive(transfer);
  }

  #show(active: boolean, over: boolean, verdict?: boolean) {
    const states = { active, over, accept: verdict === true, reject: verdict === false };
    if (Object.values(states).join() === Object.values(this.states).join()) return;
    this.states = states;
    this.#host.requestUpdate();
  }
}
