import type { Text } from '../language/text.js';

/** What a locale translates for `<dnd-file-drop>`. A text with a `count` can also name `files`, filled in. */
export const englishTexts = {
  promptOne: 'Drop a file here',
  promptMany: 'Drop files here',
  chooseOne: 'Choose a file',
  chooseMany: 'Choose files',
  files: { one: '{count} file', other: '{count} files' },
  remove: 'Remove {name}',
  clear: 'Clear',
  showMore: 'Show more ({files} left)',
  reading: 'Reading…',
  readingFiles: 'Reading {files}…',
  cancel: 'Cancel',
  added: 'Added {summary}.',
  removed: 'Removed {summary}.',
  required: 'Please choose a file.',
  busy: 'Please wait until the files have been read.',
  invalidType: '{name} is not an accepted type of file. Accepted: {kinds}.',
  tooLarge: '{name} is larger than {size}.',
  tooSmall: '{name} is smaller than {size}.',
  tooMany: '{name} was left out: the limit is {files}.',
  unreadable: '{name} could not be read.',
  folderTooLarge: '{name} holds more than {files}. Drop a smaller folder.',
  invalid: '{name} was not accepted.',
  moreErrors: { one: 'And {count} more problem.', other: 'And {count} more problems.' },
  empty: 'No files were found.',
  // The kinds that `accept` can name with a wildcard.
  image: 'image',
  audio: 'audio',
  video: 'video',
  text: 'text',
} satisfies Record<string, Text>;

export type FileTexts = Record<keyof typeof englishTexts, Text>;
