import { IS_FULL } from '../dom/edition.js';
import { cleanClone } from '../dom/keep.js';
import { copyLiveState, copyProperties, withDescendants } from '../dom/live-state.js';
import { hasTag, isSvg } from '../dom/view.js';
import { idOf, sharedNotes } from './item.js';
import type { Board } from './board.js';
import { nodeIn } from './arrange.js';
import { kindOf, setSelected } from './settings.js';
import { zoneIdOf } from './zone.js';

const PROPERTIES = ['label', 'groups', 'dropTargets', 'capacity', 'canDrop', 'data'];
const ID_REFERENCES =
  'id for list popovertarget commandfor aria-labelledby aria-describedby aria-controls'.split(' ');

const RARE_ID_REFERENCES =
  /^(headers|form|itemref|interestfor|aria-(owns|activedescendant|details|errormessage|flowto))$/;

/** The copies that the kit has made, which a form's reset takes away again. */
export const copies = IS_FULL ? sharedNotes('copy') : new WeakSet<HTMLElement>();

function rename(element: HTMLElement, name: 'draggable' | 'dropzone', id: string): void {
  element.setAttribute(`${kindOf(element) ? '' : 'data-'}${name}-id`, id);
}

/** The id in a `url(#id)`, in a style sheet's `#id` selector, and in an SVG animation's `id.end`. */
const ID_IN_URL = /(?<=url\(\s*["']?#)[^\s"')]+/gi;
const ID_IN_SELECTOR = /(?<=#)[\w-]+(?=[^{};]*\{)/g;
const ID_IN_TIMING = /[^\s;.]+(?=\.[a-z])/gi;

function idPatternFor(element: Element, attribute: string): RegExp | undefined {
  if (RARE_ID_REFERENCES.test(attribute)) return /\S+/g;
  if (attribute === 'href' || attribute === 'usemap') return /(?<=^#).+/;
  if (!isSvg(element)) return attribute === 'style' ? ID_IN_URL : undefined;
  return attribute === 'begin' || attribute === 'end' ? ID_IN_TIMING : ID_IN_URL;
}

/** Points the clones' other references, such as those of SVG paint, at the fresh ids. */
function redirect(
  clones: HTMLElement[],
  freshIds: Map<string, string>,
  fresh: (stem: string) => string,
): void {
  // An image may know its map by name.
  const mapNames = new Map<string, string>();
  for (const map of clones.filter((each) => hasTag(each, 'map')))
    if (map.name) mapNames.set(map.name, (map.name = fresh(map.name)));
  const renamed = (id: string) => freshIds.get(id) ?? id;

  for (const clone of clones) {
    for (const attribute of clone.attributes) {
      const { localName: name, value } = attribute;
      const pattern = idPatternFor(clone, name);
      if (!pattern) continue;
      const next = value.replace(pattern, (id) => (name === 'usemap' && mapNames.get(id)) || renamed(id));
      if (next === value) continue;
      // A strict Content-Security-Policy refuses the attribute.
      if (name === 'style') clone.style.cssText = next;
      else attribute.value = next;
    }
    if (!hasTag(clone, 'style')) continue;
    const rules = clone.textContent.replace(ID_IN_URL, renamed).replace(ID_IN_SELECTOR, renamed);
    if (rules !== clone.textContent) clone.textContent = rules;
  }
}

/** Clones an item and its wrapper, with fresh ids for it and for everything inside it, unless `id` is its own. */
export function copyItem(
  board: Board,
  original: HTMLElement,
  id: string,
): { item: HTMLElement; node: HTMLElement } {
  const wrapper = nodeIn(board, original);
  // A clone has no shadow root, so an item that lives in one is copied without its host.
  const originals = withDescendants(wrapper.contains(original) ? wrapper : original);
  const clones = withDescendants(originals[0]!.ownerDocument.importNode(originals[0]!, true));
  // They end as the copy's own id does, so a redo gives the ids that later steps know.
  const fresh = (stem: string) => (IS_FULL && id === idOf(original) ? stem : `${stem}-${id.slice(-8)}`);
  const freshIds = new Map(originals.map(({ id }) => [id, id && fresh(id)]));

  originals.forEach((source, number) => {
    const clone = clones[number]!;
    for (const name of ID_REFERENCES) {
      const value = source.getAttribute(name);
      if (value)
        clone.setAttribute(
          name,
          value.replace(/\S+/g, (each) => freshIds.get(each) ?? each),
        );
    }
    if (kindOf(source)) copyProperties(source, clone, PROPERTIES);
    copyLiveState(source, clone);
    // Its radio buttons would join the original's group.
    if (hasTag(clone, 'input') && clone.type === 'radio' && clone.name) clone.name += `-${id}`;
    if (board.markup.isZone(source)) rename(clone, 'dropzone', fresh(zoneIdOf(source)));
    if (board.markup.isItem(source)) {
      rename(clone, 'draggable', source === original ? id : fresh(idOf(source)));
      setSelected(clone, false);
    }
    cleanClone(clone, source);
  });
  if (IS_FULL) redirect(clones, freshIds, fresh);
  const item = clones[originals.indexOf(original)]!;
  copies.add(item);
  return { item, node: clones[0]! };
}
