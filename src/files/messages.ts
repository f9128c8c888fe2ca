import { localeOf } from '../language/lookup.js';
import { fillerFor, type Facts, type Locale } from '../language/text.js';
import { englishTexts, type FileTexts } from './texts.js';

/** Every string that `<dnd-file-drop>` shows or announces. A `name` includes the file's folders. */
export interface FileDropMessages {
  prompt: (multiple: boolean) => string;
  choose: (multiple: boolean) => string;
  size: (bytes: number) => string;
  /** What it holds. */
  summary: (count: number, firstName: string) => string;
  remove: (name: string) => string;
  clear: string;
  showMore: (hiddenCount: number) => string;
  reading: (count: number) => string;
  cancel: string;
  added: (count: number, firstName: string) => string;
  removed: (count: number, firstName: string) => string;
  /** Why the form cannot be submitted. */
  required: string;
  busy: string;
  /** `kinds` are such as `PDF` and `image`. */
  invalidType: (name: string, kinds: string[]) => string;
  tooLarge: (name: string, maxSize: string) => string;
  tooSmall: (name: string, minSize: string) => string;
  tooMany: (name: string, maxFiles: number) => string;
  unreadable: (name: string) => string;
  folderTooLarge: (name: string, maxFiles: number) => string;
  /** For a `validator` that returns `false` or throws. */
  invalid: (name: string) => string;
  moreErrors: (count: number) => string;
  /** For a drop with no file in it, such as an empty folder. */
  empty: string;
}

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];
const WILDCARD_KINDS = ['image', 'audio', 'video', 'text'] as const;

function sizeFormatFor(tag: string): FileDropMessages['size'] {
  const formats: Intl.NumberFormat[] = [];
  return (bytes) => {
    let power = 0;
    while (power < UNITS.length - 1 && bytes / 1000 ** power >= 999.95) power++;
    formats[power] ??= new Intl.NumberFormat(tag, {
      style: 'unit',
      unit: UNITS[power],
      unitDisplay: power ? 'short' : 'long',
      maximumFractionDigits: 1,
    });
    return formats[power]!.format(bytes / 1000 ** power);
  };
}

function messagesIn(locale?: Locale): FileDropMessages {
  const fillEnglish = fillerFor('en');
  const fill = (key: keyof FileTexts, facts: Facts = {}) =>
    locale?.files[key] ? locale.fill(locale.files[key], facts) : fillEnglish(englishTexts[key], facts);
  const counted = (key: keyof FileTexts, count: number, name?: string) =>
    fill(key, { count, name, files: fill('files', { count }) });
  const summary = (count: number, firstName: string) => (count === 1 ? firstName : fill('files', { count }));
  const kindName = (kind: string) => {
    const key = WILDCARD_KINDS.find((each) => each === kind);
    return key ? fill(key) : kind;
  };
  return {
    prompt: (multiple) => fill(multiple ? 'promptMany' : 'promptOne'),
    choose: (multiple) => fill(multiple ? 'chooseMany' : 'chooseOne'),
    size: sizeFormatFor(locale?.tag ?? 'en'),
    summary,
    remove: (name) => fill('remove', { name }),
    clear: fill('clear'),
    showMore: (hiddenCount) => counted('showMore', hiddenCount),
    reading: (count) => counted(count ? 'readingFiles' : 'reading', count),
    cancel: fill('cancel'),
    added: (count, firstName) => fill('added', { summary: summary(count, firstName) }),
    removed: (count, firstName) => fill('removed', { summary: summary(count, firstName) }),
    required: fill('required'),
    busy: fill('busy'),
    invalidType: (name, kinds) => fill('invalidType', { name, kinds: kinds.map(kindName) }),
    tooLarge: (name, size) => fill('tooLarge', { name, size }),
    tooSmall: (name, size) => fill('tooSmall', { name, size }),
    tooMany: (name, maxFiles) => counted('tooMany', maxFiles, name),
    unreadable: (name) => fill('unreadable', { name }),
    folderTooLarge: (name, maxFiles) => counted('folderTooLarge', maxFiles, name),
    invalid: (name) => fill('invalid', { name }),
    moreErrors: (count) => counted('moreErrors', count),
    empty: fill('empty'),
  };
}

const prepared = new Map<Locale | undefined, FileDropMessages>();

/**
 * The app's own messages, and for any that are missing, those of the element's language or else English.
 * Plain words may stand in for a function.
 */
export function messagesFor(element: Element, own?: Partial<FileDropMessages> | null): FileDropMessages {
  const locale = localeOf(element);
  if (!prepared.has(locale)) prepared.set(locale, messagesIn(locale));
  const entries = Object.entries(prepared.get(locale)!).map(([key, standard]: [string, unknown]) => {
    const message = own?.[key as keyof FileDropMessages] ?? standard;
    return [key, typeof standard === 'function' && typeof message === 'string' ? () => message : message];
  });
  return Object.fromEntries(entries) as FileDropMessages;
}
