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

/** Kept, because `toLocaleString` is slow, and each refused file of a folder gets a message. */
let numbers: Intl.NumberFormat | undefined;

const counted = (count: number, noun: string) =>
  `${(numbers ??= new Intl.NumberFormat('en')).format(count)} ${noun}${count === 1 ? '' : 's'}`;
const summary = (count: number, firstName: string) => (count === 1 ? firstName : counted(count, 'file'));

function size(bytes: number) {
  let amount = bytes;
  if (amount < 1000) return counted(amount, 'byte');
  for (const unit of ['kB', 'MB', 'GB']) {
    amount /= 1000;
    if (amount < 999.95) return `${Number(amount.toFixed(1))} ${unit}`;
  }
  return `${Number((amount / 1000).toFixed(1))} TB`;
}

/** What `<dnd-file-drop>` shows and announces, in English, unless `messages` replaces it. */
export const defaultMessages: FileDropMessages = {
  prompt: (multiple) => (multiple ? 'Drop files here' : 'Drop a file here'),
  choose: (multiple) => (multiple ? 'Choose files' : 'Choose a file'),
  size,
  summary,
  remove: (name) => `Remove ${name}`,
  clear: 'Clear',
  showMore: (hiddenCount) => `Show more (${counted(hiddenCount, 'file')} left)`,
  reading: (count) => (count ? `Reading ${counted(count, 'file')}…` : 'Reading…'),
  cancel: 'Cancel',
  added: (count, firstName) => `Added ${summary(count, firstName)}.`,
  removed: (count, firstName) => `Removed ${summary(count, firstName)}.`,
  required: 'Please choose a file.',
  busy: 'Please wait until the files have been read.',
  invalidType: (name, kinds) => `${name} is not an accepted type of file. Accepted: ${kinds.join(', ')}.`,
  tooLarge: (name, maxSize) => `${name} is larger than ${maxSize}.`,
  tooSmall: (name, minSize) => `${name} is smaller than ${minSize}.`,
  tooMany: (name, maxFiles) => `${name} was left out: the limit is ${counted(maxFiles, 'file')}.`,
  unreadable: (name) => `${name} could not be read.`,
  folderTooLarge: (name, maxFiles) =>
    `${name} holds more than ${counted(maxFiles, 'file')}. Drop a smaller folder.`,
  invalid: (name) => `${name} was not accepted.`,
  moreErrors: (count) => `And ${counted(count, 'more problem')}.`,
  empty: 'No files were found.',
};

/** The app's messages, and English for any that are missing. Plain words may stand in for a function. */
export function withDefaults(own: Partial<FileDropMessages> | null | undefined): FileDropMessages {
  const entries = Object.entries(defaultMessages).map(([key, english]: [string, unknown]) => {
    const message = own?.[key as keyof FileDropMessages] ?? english;
    return [key, typeof english === 'function' && typeof message === 'string' ? () => message : message];
  });
  return Object.fromEntries(entries) as FileDropMessages;
}
