import { checkFiles, type Checks, type FilesDroppedDetail } from './check.js';
import type { ReadOptions, ReadResult } from './read-files.js';

export type FileSource = (options: ReadOptions) => ReadResult | Promise<ReadResult>;

interface ReadingListeners {
  /** A reading began, found more files or ended. */
  onChange: () => void;
  /** A reading began with a folder, and may take a while. */
  onFolder: () => void;
  /** A reading came to its end without being stopped. */
  onChecked: (checked: FilesDroppedDetail) => void;
}

/** The drops that are still being read or checked. */
export class Readings {
  /** The number of files found in each. */
  readonly #counts = new Map<AbortController, number>();
  readonly #listeners: ReadingListeners;

  constructor(listeners: ReadingListeners) {
    this.#listeners = listeners;
  }

  get isBusy(): boolean {
    return this.#counts.size > 0;
  }

  get fileCount(): number {
    return [...this.#counts.values()].reduce((sum, count) => sum + count, 0);
  }

  async start(read: FileSource, checks: Checks): Promise<void> {
    const reading = new AbortController();
    const { signal } = reading;
    const onProgress = (count: number) => {
      if (!count) this.#listeners.onFolder();
      this.#track(reading, count);
    };

    let checked;
    this.#track(reading, 0);
    try {
      checked = await checkFiles(await read({ signal, onProgress }), checks, signal);
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      this.#forget(reading);
    }
    if (checked && !signal.aborted) this.#listeners.onChecked(checked);
  }

  stop(): void {
    for (const reading of this.#counts.keys()) {
      reading.abort();
      this.#forget(reading);
    }
  }

  #track(reading: AbortController, count: number) {
    this.#counts.set(reading, count);
    this.#listeners.onChange();
  }

  #forget(reading: AbortController) {
    this.#counts.delete(reading);
    this.#listeners.onChange();
  }
}
