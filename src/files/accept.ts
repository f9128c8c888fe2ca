/**
 * Formats whose type depends on the system: Windows asks its registry, so the answer is whatever the installed
 * programs wrote there, or nothing. Each has its standard type first, then the others that it is reported as.
 */
const typesByExtension = new Map(
  Object.entries({
    csv: ['text/csv', 'application/vnd.ms-excel', 'text/comma-separated-values', 'application/csv'],
    tsv: ['text/tab-separated-values'],
    md: ['text/markdown', 'text/x-markdown'],
    yml: ['application/yaml', 'application/x-yaml'],
    yaml: ['application/yaml', 'application/x-yaml'],
    xml: ['application/xml', 'text/xml'],
    js: ['text/javascript', 'application/javascript', 'application/x-javascript'],
    ics: ['text/calendar'],
    rtf: ['application/rtf', 'application/msword', 'text/rtf'],
    doc: ['application/msword'],
    xls: ['application/vnd.ms-excel'],
    docx: ['application/vnd.openxmlformats-officedocument.wordprocessingml.document'],
    xlsx: ['application/vnd.openxmlformats-officedocument.spreadsheetml.sheet'],
    pptx: ['application/vnd.openxmlformats-officedocument.presentationml.presentation'],
    zip: ['application/zip', 'application/x-zip-compressed'],
    gz: ['application/gzip', 'application/x-gzip'],
    heic: ['image/heic', 'image/heif'],
    heif: ['image/heif'],
    wav: ['audio/wav', 'audio/x-wav', 'audio/vnd.wave'],
    m4a: ['audio/mp4', 'audio/x-m4a'],
    mkv: ['video/x-matroska', 'video/matroska'],
  }),
);

const isVague = (type: string) => !type || type === 'application/octet-stream';
const subtypeOf = (type: string) => type.replace(/^.*\/(x-)?/, '');

/** What follows the last dot of a file's name, in lower case. */
export const extensionOf = ({ name }: File) => /\.([^.]+)$/.exec(name)?.[1]?.toLowerCase() ?? '';

/** The rules of an `accept` attribute: `.pdf`, `image/png`, `image/*`. No rules accept everything. */
export class AcceptRules {
  /** Words that are neither a type nor an extension. `pdf` and `*.pdf` are read as `.pdf`. */
  readonly mistakes: string[] = [];
  readonly #extensions: string[] = [];
  readonly #types: string[] = [];

  constructor(accept: string | readonly string[] | null | undefined) {
    const list = String(accept ?? '').toLowerCase();
    const words: string[] = list.replace(/;\s*[\w-]+=[^\s,]*/g, '').match(/[^\s,;]+/g) ?? [];
    if (words.includes('*/*') || words.includes('*')) return;
    for (const word of words) {
      if (word.includes('/')) this.#types.push(word);
      else this.#extensions.push(word.replace(/^\*?\.?/, '.'));
      if (!/^\.|\//.test(word)) this.mistakes.push(word);
    }
  }

  get #isOpen() {
    return !this.#types.length && !this.#extensions.length;
  }

  /** The rules as people say them: `PDF`, `image`. */
  get names(): string[] {
    const nameOf = (type: string) =>
      type.endsWith('/*') ? type.slice(0, -2) : (extensionsFor(type)[0] ?? subtypeOf(type)).toUpperCase();
    const extensions = this.#extensions.map((extension) => extension.slice(1).toUpperCase());
    return [...new Set([...this.#types.map(nameOf), ...extensions])];
  }

  /** For the system's picker, which hides the files of a type that it does not know. */
  get forPicker(): string {
    const implied = this.#types.flatMap(extensionsFor).map((extension) => `.${extension}`);
    return [...this.#types, ...this.#extensions, ...implied].join();
  }

  allows(file: File): boolean {
    const extension = extensionOf(file);
    const standardType = typesByExtension.get(extension)?.[0];
    return (
      this.#isOpen ||
      this.#extensions.some((ending) => file.name.toLowerCase().endsWith(ending)) ||
      this.#allowsType(file.type) ||
      (standardType !== undefined && this.#allowsType(standardType)) ||
      (isVague(file.type) && this.#types.some((type) => subtypeOf(type) === extension))
    );
  }

  /** Judges a hovering file, which shows its type but not its name. `undefined` means that the name decides. */
  foresee(type: string): boolean | undefined {
    if (this.#isOpen || this.#allowsType(type)) return true;
    const mayBeMisreported = [...typesByExtension.values()].some(
      (types) => types.includes(type) && this.#allowsType(types[0]!),
    );
    return this.#extensions.length || isVague(type) || mayBeMisreported ? undefined : false;
  }

  #allowsType(type: string) {
    const [essence = ''] = type.split(';');
    return this.#types.some((rule) => rule === essence || rule === essence.replace(/\/.*/, '/*'));
  }
}

function extensionsFor(type: string) {
  return [...typesByExtension].filter(([, types]) => types[0] === type).map(([extension]) => extension);
}
