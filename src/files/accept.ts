import { entriesIn, PRINTED_BY_MISTAKE } from '../dom/attributes.js';
import { standardFor, subtypeOf, typesByExtension } from './media-types.js';

/** A list of types and extensions, or extensions by type: `{ 'image/*': ['.png'] }`. */
export type Accept = string | readonly string[] | Readonly<Record<string, readonly string[]>>;

const isVague = (type: string) => !type || type === 'application/octet-stream';

const WELL_FORMED =
  /^\.[^*/]+$|^(application|audio|chemical|font|image|message|model|multipart|text|video)\/(\*|\w[^*/]*)$/;

/** Any form of `accept`, as text. */
function textOf(accept: unknown): string {
  if (typeof accept === 'string') return /^\s*\{/.test(accept) ? printedTextOf(accept) : accept.trim();
  if (!accept || typeof accept !== 'object') return '';
  if (Symbol.iterator in accept) return Array.from(accept as Iterable<unknown>, textOf).join();
  // Extensions narrow a wildcard, and add to an exact type.
  return Object.entries(accept)
    .map(
      ([type, extensions]) => (type.endsWith('*') && textOf(extensions)) || `${type},${textOf(extensions)}`,
    )
    .join();
}

function printedTextOf(object: string): string {
  try {
    return textOf(JSON.parse(object.replaceAll("'", '"')));
  } catch {
    return '[object Object]';
  }
}

/** What follows the last dot of a file's name, in lower case. */
export const extensionOf = ({ name }: File) => /\.([^.]+)$/.exec(name)?.[1]?.toLowerCase() ?? '';

/** The rules of an `accept` attribute: `.pdf`, `image/png`, `image/*`. No rules accept everything. */
export class AcceptRules {
  /** Words that are neither a type nor an extension. `pdf` and `*.pdf` are read as `.pdf`. */
  readonly mistakes: string[] = [];
  readonly #extensions: string[] = [];
  readonly #types: string[] = [];

  constructor(accept: Accept | null | undefined) {
    const text = textOf(accept);
    if (PRINTED_BY_MISTAKE.test(text)) {
      this.mistakes.push(text);
      return;
    }
    const words = entriesIn(text.toLowerCase().replace(/;\s*[\w-]+=[^\s,]*/g, ''));
    if (words.includes('*/*') || words.includes('*')) return;
    for (const word of words) {
      const isType = word.includes('/');
      const rule = isType ? standardFor(word) : word.replace(/^\*?\.?/, '.');
      (isType ? this.#types : this.#extensions).push(rule);
      if (!WELL_FORMED.test(isType ? rule : word)) this.mistakes.push(word);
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
    return [...new Set([...this.#types, ...this.#extensions, ...implied])].join();
  }

  allows(file: File): boolean {
    const extension = extensionOf(file);
    const standardType = typesByExtension.get(extension)?.[0];
    return (
      this.#isOpen ||
      this.#extensions.some((ending) => file.name.toLowerCase().endsWith(ending)) ||
      this.#allowsType(file.type) ||
      (standardType !== undefined && this.#allowsType(standardType)) ||
      (isVague(file.type) &&
        this.#types.some((type) => subtypeOf(type) === extension || type === standardFor(`*/${extension}`)))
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
    return [standardFor(essence), essence.replace(/\/.*/, '/*')].some((rule) => this.#types.includes(rule));
  }
}

function extensionsFor(type: string) {
  return [...typesByExtension].filter(([, types]) => types[0] === type).map(([extension]) => extension);
}
