import { erase, load, save, STORAGE_KEY } from './backend.js';
import { getBlob, keepOnlyBlobs } from './blobs.js';
import { isValid } from './format.js';

/**
 * `data` is what has been saved, with the changes that are still on their way applied on top. So a change shows at
 * once, and rolling it back is only leaving it out. Fires `change`, `attempt` and `failure`.
 */
class Store extends EventTarget {
  data;
  /** Why the stored data cannot be read. There is no `data` while this is set. */
  problem;
  #saved;
  #unsaved = [];
  #queue = Promise.resolve();
  #done = [];
  #undone = [];

  constructor() {
    super();
    this.#load();
    addEventListener('storage', ({ key }) => (key === STORAGE_KEY || key === null) && this.#load());
    if (this.data) this.#tidyBlobs();
  }

  get isSaving() {
    return this.#unsaved.length > 0;
  }

  get canUndo() {
    return this.#done.length > 0;
  }

  get canRedo() {
    return this.#undone.length > 0;
  }

  /** Shows a change and saves it. If the promise rejects, the change stays on show until `rollBack()`. */
  attempt(change) {
    this.#undone.length = 0;
    this.#done.push(change);
    return this.#send(change, () => {
      remove(this.#done, change);
      remove(this.#undone, change);
    });
  }

  /** Takes back the changes whose saves have failed. */
  rollBack = () => {
    this.#unsaved = this.#unsaved.filter(({ hasFailed }) => !hasFailed);
    this.#update();
  };

  commit(change) {
    this.attempt(change).catch(this.rollBack);
  }

  undo() {
    return this.#travel(this.#done, this.#undone, ({ label, revert }) => ({
      label: `undo “${label}”`,
      apply: revert,
    }));
  }

  redo() {
    return this.#travel(this.#undone, this.#done, (change) => change);
  }

  /** An attachment's contents, saved or not. */
  async blob(id) {
    return this.#unsaved.find(({ change }) => change.blobs?.has(id))?.change.blobs.get(id) ?? getBlob(id);
  }

  startOver() {
    erase();
    this.#load();
  }

  #travel(from, to, directed) {
    const change = from.pop();
    if (!change) return undefined;
    to.push(change);
    this.#send(directed(change), () => remove(to, change) && from.push(change)).catch(this.rollBack);
    return change;
  }

  async #send(change, onFailure) {
    const entry = { change, hasFailed: false };
    this.#unsaved.push(entry);
    this.dispatchEvent(new Event('attempt'));
    this.#update();
    const saving = this.#queue.then(() => save(change));
    this.#queue = saving.catch(() => {});
    try {
      this.#saved = await saving;
      remove(this.#unsaved, entry);
      this.#update();
    } catch (error) {
      entry.hasFailed = true;
      onFailure();
      this.dispatchEvent(new CustomEvent('failure', { detail: { change, error } }));
      throw error;
    }
  }

  #load() {
    // This tab's history says nothing of data that another tab wrote.
    this.#done.length = this.#undone.length = 0;
    try {
      [this.#saved, this.problem] = [load(), undefined];
    } catch (error) {
      [this.#saved, this.problem] = [undefined, error.message];
    }
    this.#update();
  }

  #update() {
    this.data = this.#saved && this.#unsaved.reduce(applyIfSound, this.#saved);
    this.dispatchEvent(new Event('change'));
  }

  /** A removed attachment's contents stay until the next visit, for undo. */
  #tidyBlobs() {
    const ids = Object.values(this.data.cards).flatMap(({ attachments }) => attachments.map(({ id }) => id));
    keepOnlyBlobs(ids).catch(reportError);
  }
}

/** A change may rest on one that has failed, as an undo does on what it undoes. Its own save will be refused. */
function applyIfSound(data, { change }) {
  const next = change.apply(data);
  return isValid(next) ? next : data;
}

function remove(list, value) {
  const index = list.lastIndexOf(value);
  if (index >= 0) list.splice(index, 1);
  return index >= 0;
}

export const store = new Store();
