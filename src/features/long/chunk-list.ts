import { closest } from '../../dom/tree.js';
import { adoptStyles, isElement } from '../../dom/view.js';
import { Chunk, unmeasuredStyles, type Metrics } from './chunk.js';

/** How many elements a new chunk gets. Each frame costs in proportion to the open items and to the closed chunks. */
const SIZE = 128;

/**
 * Of a chunk's elements, those that are to start chunks, and the one among them whose chunk keeps the slot.
 * What has been `seen` stays together if it can: an element that changes slots is lost as the scroll anchor.
 */
function planSplit(elements: Node[], seen: Set<Node>) {
  const first = Math.max(
    0,
    elements.findIndex((each) => seen.has(each)),
  );
  const span = elements.findLastIndex((each) => seen.has(each)) + 1 - first;
  const after = first + (span > SIZE && span <= 4 * SIZE ? span : SIZE);
  const isHead = (_: Node, number: number) =>
    number === first ||
    (number < first ? number % SIZE === 0 : number >= after && (number - after) % SIZE === 0);
  return { heads: new Set(elements.filter(isHead)), keeper: elements[first] };
}

/** Keeps a zone's children in chunks, in order, as they come and go. It measures nothing. */
export class ChunkList {
  readonly chunks: Chunk[];
  readonly metrics: Metrics = { pitch: 50, gap: 0, layout: 'display: block', isMeasured: false };
  readonly #zone: HTMLElement;
  readonly #onChange: () => void;
  readonly #chunkOf = new WeakMap<Node, Chunk>();
  readonly #observer = new MutationObserver((records) => this.assign(records));

  /** The chunks take the place of `slot`. */
  constructor(zone: HTMLElement, slot: HTMLSlotElement, onChange: () => void) {
    const chunk = new Chunk(this.metrics);
    this.chunks = [chunk];
    this.#zone = zone;
    this.#onChange = onChange;
    slot.replaceWith(chunk.slot);
    adoptStyles(chunk.slot, [unmeasuredStyles]);
    const nodes: Node[] = [];
    for (let node = zone.firstChild; node; node = node.nextSibling) nodes.push(node);
    this.#split(chunk, nodes, nodes.filter(isElement));
    this.#openEnds();
    this.#observer.observe(zone, { childList: true, subtree: true, attributeFilter: ['hidden'] });
  }

  /** The chunk that an element is in, at any depth. */
  chunkAround(element: Element | undefined): Chunk | undefined {
    const child = closest(element, (each) => this.#chunkOf.has(each));
    return child && this.#chunkOf.get(child);
  }

  /** Catches up with the zone's children. */
  assign(records = this.#observer.takeRecords()): void {
    if (!records.length) return;
    const zone = this.#zone;
    const changed = new Set<Chunk | undefined>();
    for (const { target, attributeName, removedNodes } of records) {
      if (attributeName) changed.add(this.#chunkOf.get(target));
      for (const node of target === zone ? removedNodes : []) {
        changed.add(this.#chunkOf.get(node));
        this.#chunkOf.delete(node);
      }
    }
    for (const { addedNodes } of records) {
      for (const node of addedNodes)
        if (node.parentNode === zone && !this.#chunkOf.has(node)) changed.add(this.#adopt(node));
    }
    changed.delete(undefined);
    if (!changed.size) return;
    for (const chunk of changed) this.#refill(chunk!);
    this.#openEnds();
    this.#onChange();
  }

  /** Has a new node, and the new ones beside it, join the chunk before them. */
  #adopt(node: Node): Chunk {
    const chunkOf = this.#chunkOf;
    let first = node;
    while (first.previousSibling && !chunkOf.has(first.previousSibling)) first = first.previousSibling;
    const chunk = first.previousSibling ? chunkOf.get(first.previousSibling)! : this.chunks[0]!;
    for (let each: Node | null = first; each && !chunkOf.has(each); each = each.nextSibling)
      chunkOf.set(each, chunk);
    chunk.nodes.push(node);
    return chunk;
  }

  #refill(chunk: Chunk): void {
    const isOwn = (node?: Node | null): node is Node => !!node && this.#chunkOf.get(node) === chunk;
    let node: Node | null | undefined = chunk.nodes.find(isOwn);
    while (node && isOwn(node.previousSibling)) node = node.previousSibling;
    const nodes: Node[] = [];
    for (; isOwn(node); node = node.nextSibling) nodes.push(node);

    const elements = nodes.filter(isElement);
    if (elements.length > 2 * SIZE) return this.#split(chunk, nodes, elements);
    chunk.fill(nodes);
    if (nodes.length || this.chunks.length === 1) return;
    chunk.slot.remove();
    this.chunks.splice(this.chunks.indexOf(chunk), 1);
  }

  #split(chunk: Chunk, nodes: Node[], elements: Node[]): void {
    const { pitch, stretch } = chunk;
    const seen = new Set(chunk.seen);
    const { heads, keeper } = planSplit(elements, seen);
    const runs: Node[][] = [[]];
    for (const node of nodes) {
      if (heads.has(node) && node !== elements[0]) runs.push([]);
      runs.at(-1)!.push(node);
    }
    const pieces = runs.map((run) => {
      const piece = !keeper || run.includes(keeper) ? chunk : new Chunk(this.metrics);
      piece.seen = run.filter((node) => seen.has(node));
      if (!piece.seen.length) piece.close();
      Object.assign(piece, { pitch, stretch });
      for (const node of run) this.#chunkOf.set(node, piece);
      return piece;
    });
    const slots = pieces.map(({ slot }) => slot);
    const kept = pieces.indexOf(chunk);
    chunk.slot.before(...slots.slice(0, kept));
    chunk.slot.after(...slots.slice(kept + 1));
    pieces.forEach((piece, number) => piece.fill(runs[number]!));
    this.chunks.splice(this.chunks.indexOf(chunk), 1, ...pieces);
  }

  /** The first and last chunks hold any sticky header and footer, and tell how the zone lays out its items. */
  #openEnds(): void {
    for (const chunk of [this.chunks[0]!, this.chunks.at(-1)!]) if (!chunk.isOpen) chunk.open();
  }
}
