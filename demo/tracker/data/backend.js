// Stands in for a server. To use a real one, replace `load` and `save`.
import { putBlobs } from './blobs.js';
import { FORMAT, isValid } from './format.js';
import { migrate } from './migrate.js';
import { seed } from './seed.js';

export const STORAGE_KEY = 'dnd-tracker';

/** Long enough to see a change before it is rolled back. */
const FAILURE_DELAY = 700;

export const simulation = { failsSaves: false };

export const storedText = () => localStorage.getItem(STORAGE_KEY);

export const erase = () => localStorage.removeItem(STORAGE_KEY);

function parse(text) {
  try {
    return migrate(JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** Throws if what is stored cannot be read. Older data stays stored as it is until the next save. */
export function load() {
  const text = storedText();
  const data = text === null ? seed() : parse(text);
  if (isValid(data)) return data;
  const isOtherFormat = Number.isInteger(data?.format) && data.format !== FORMAT;
  throw new Error(
    isOtherFormat
      ? `The saved board is in format ${data.format}, and this version reads formats 1 to ${FORMAT}.`
      : 'The saved board is damaged.',
  );
}

/** Resolves to the data as it now stands. */
export async function save({ apply, blobs }) {
  if (simulation.failsSaves) {
    await new Promise((resolve) => setTimeout(resolve, FAILURE_DELAY));
    throw new Error('Saves are set to fail.');
  }
  if (blobs) await putBlobs(blobs);
  // Reading first keeps another tab's work, and never overwrites what this version cannot read.
  const data = apply(load());
  if (!isValid(data)) throw new Error('The board has changed since.');
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(data));
  } catch (cause) {
    throw new Error('The browser has no room for it.', { cause });
  }
  return data;
}
