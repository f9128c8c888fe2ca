/** A file that knows where it lay. */
export interface DroppedFile extends File {
  /** `photos/2024/beach.jpg` for a file from the dropped folder `photos`; otherwise the file's name. */
  readonly path: string;
}

/** Marks the file itself, because a copy would lose its identity and its link to the disk. */
export function withPath(file: File, path?: string): DroppedFile {
  const value = path ?? ((file as Partial<DroppedFile>).path || file.webkitRelativePath || file.name);
  return Object.defineProperty(file, 'path', { value, configurable: true }) as DroppedFile;
}

/** Equal for a file that is picked twice. Nothing surer can be had without reading it. */
export const fingerprint = (file: DroppedFile) => `${file.size} ${file.lastModified} ${file.path}`;

/** The held files and then the new ones. A file that comes again replaces its earlier self. */
export function merge(held: readonly DroppedFile[], added: readonly DroppedFile[]): DroppedFile[] {
  const fresh = new Set(held.length ? added.map(fingerprint) : []);
  return [...held.filter((file) => !fresh.has(fingerprint(file))), ...added];
}
