import { namesIn, setting } from '../board/settings.js';
import type { Zone } from '../board/zone.js';
import { entriesIn } from '../dom/attributes.js';
import { warn } from '../dom/warn.js';
import { explain, tooMany } from './check.js';
import type { ReceivedDetail } from './events.js';
import { messagesFor } from './messages.js';
import { readFiles } from './read-files.js';

/** The short names that `DataTransfer` itself knows, and a slip of one letter. */
const SYNONYMS = new Map(Object.entries({ file: 'files', text: 'text/plain', url: 'text/uri-list' }));

/** What is no type of drag: a rule for `accept`, a type of file, or a template's print of something else. */
const NO_TYPE = /^\.|\*|^(image|audio|video)\/|^application\/pdf$|^(true|false|undefined|null)$/;

/** The types of native drag that a zone takes, in lower case. */
export function listedTypes({ element }: Zone): string[] {
  const list = namesIn(setting(element, 'external')).join().toLowerCase();
  // A type may have a parameter after its semicolon.
  const entries = entriesIn(list, list.match(/[\w/.+-]+(;[\w-]+=[^,;]+)+/g) ?? []);
  const types = entries.flatMap((type) => [type, SYNONYMS.get(type) ?? []].flat());
  for (const type of types.filter((type) => NO_TYPE.test(type))) {
    warn(element, `has "${type}" in external, which takes exact types. Write "Files" for files of any kind.`);
  }
  return types;
}

/** How many more items a zone can hold. */
export const roomIn = (zone: Zone): number =>
  zone.capacity === Infinity ? Infinity : Math.max(0, zone.capacity - zone.indexAt(zone.items.length));

/** A `text/uri-list` has an address or a comment on each line. */
const addressesIn = (list: string) =>
  list
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line && !line.startsWith('#'));

/** What a drop brings to a zone. Call it while the event is being dispatched: the browser empties the transfer afterwards. */
export async function readPayload(
  transfer: DataTransfer,
  zone: Zone,
): Promise<Pick<ReceivedDetail, 'text' | 'urls' | 'data' | 'files' | 'rejected'>> {
  const listed = listedTypes(zone);
  const text = transfer.getData('text/plain');
  const urls = addressesIn(transfer.getData('text/uri-list'));
  const types = transfer.types.filter((type) => listed.includes(type));
  const data = Object.fromEntries(types.map((type) => [type, transfer.getData(type)]));
  if (!listed.includes('files')) return { text, urls, data, files: [], rejected: [] };

  const { files, failures } = await readFiles(transfer);
  const messages = messagesFor(zone.element);
  const rejected = [
    ...failures.map((failure) => explain(failure, messages)),
    ...files.splice(roomIn(zone)).map((file) => tooMany(file, zone.capacity, messages)),
  ];
  return { text, urls, data, files, rejected };
}
