import { type DroppedFile, withPath } from './dropped-file.js';
import { sortInTurns } from './turns.js';

/** The most files that are read from one dropped folder. */
export const folderFileLimit = 100_000;

/** What systems leave in folders without their owner knowing. */
const litter = /^(\.DS_Store|Thumbs\.db|desktop\.ini)$/i;

/** Enough requests at once to keep the disk busy, and few enough to keep the page responsive. */
const batchSize = 100;

export interface ReadFailure {
  /** An empty stand-in with the name and path of what was not read. */
  file: DroppedFile;
  code: 'file-unreadable' | 'folder-too-large';
}

export interface ReadResult {
  files: DroppedFile[];
  failures: ReadFailure[];
}

export interface ReadOptions {
  /** Stops the reading, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Told how many files have been found so far. Called only for folders. */
  onProgress?: (count: number) => void;
  limit?: number;
}

export const carriesFiles = (transfer: DataTransfer | null): transfer is DataTransfer =>
  transfer?.types.includes('Files') ?? false;

/**
 * Every file of a drop or a paste, those inside folders too. No file's contents are read.
 * Call it while the event is being dispatched: the browser empties the transfer afterwards.
 */
export async function readFiles(transfer: DataTransfer, options: ReadOptions = {}): Promise<ReadResult> {
  const roots = [...transfer.items].map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? (entry as FileSystemDirectoryEntry) : item.getAsFile();
  });
  const reader = new Reader(options);
  for (const root of roots) {
    if (!root) continue;
    if ('createReader' in root) await reader.readFolder(root);
    else if (!litter.test(root.name)) reader.files.push(withPath(root));
  }
  return { files: reader.files, failures: reader.failures };
}

const pathOf = (entry: FileSystemEntry) => entry.fullPath.replace(/^\//, '');

class Reader {
  readonly files: DroppedFile[] = [];
  readonly failures: ReadFailure[] = [];
  readonly #options: ReadOptions;

  constructor(options: ReadOptions) {
    this.#options = options;
  }

  async readFolder(root: FileSystemDirectoryEntry) {
    const { limit = folderFileLimit } = this.#options;
    const filesBefore = this.files.length;
    const folders = [root];
    this.#reportProgress();
    for (const folder of folders) {
      for await (const entries of this.#list(folder)) {
        folders.push(...(entries.filter((entry) => entry.isDirectory) as FileSystemDirectoryEntry[]));
        const wanted = entries.filter((entry) => entry.isFile && !litter.test(entry.name));
        const files = await Promise.all(wanted.map((entry) => this.#open(entry as FileSystemFileEntry)));
        this.files.push(...files.filter((file) => file !== undefined));
        this.#reportProgress();
        // Folders are counted too, so that links which form a loop come to an end.
        if (Math.max(this.files.length - filesBefore, folders.length) > limit) {
          // An arbitrary part of a folder would pass for all of it.
          this.files.length = filesBefore;
          return this.#fail(root, 'folder-too-large');
        }
      }
    }
    // Disks list a folder in no particular order.
    const { compare } = new Intl.Collator(undefined, { numeric: true });
    const sorted = await sortInTurns(this.files.splice(filesBefore), (a, b) => compare(a.path, b.path));
    for (const file of sorted) this.files.push(file);
  }

  async *#list(folder: FileSystemDirectoryEntry) {
    const reader = folder.createReader();
    try {
      // Chromium answers with 100 entries at a time; the others, with all at once.
      for (;;) {
        const entries = await new Promise<FileSystemEntry[]>((resolve, reject) =>
          reader.readEntries(resolve, reject),
        );
        if (!entries.length) return;
        while (entries.length) yield entries.splice(0, batchSize);
      }
    } catch {
      this.#fail(folder, 'file-unreadable');
    }
  }

  async #open(entry: FileSystemFileEntry) {
    try {
      return withPath(
        await new Promise<File>((resolve, reject) => entry.file(resolve, reject)),
        pathOf(entry),
      );
    } catch {
      this.#fail(entry, 'file-unreadable');
      return undefined;
    }
  }

  #reportProgress() {
    this.#options.signal?.throwIfAborted();
    this.#options.onProgress?.(this.files.length);
  }

  #fail(entry: FileSystemEntry, code: ReadFailure['code']) {
    this.failures.push({ file: withPath(new File([], entry.name), pathOf(entry)), code });
  }
}
