import { unsafeCSS, type CSSResult } from '@lit/reactive-element';
import { showPlainState, type Board } from '../../board/board.js';
import { describeOwn } from '../../board/item.js';
import { showState, type KitElement, type State } from '../../board/settings.js';
import { keep, keptValue } from '../../dom/keep.js';
import { flatParent } from '../../dom/tree.js';
import { adoptStyles } from '../../dom/view.js';
import { INDENT } from './indent.js';
import { isTree, Outline } from './outline.js';

/** What takes `aria-level`. */
const LEVELLED = 'li:not([role]), [role=listitem], [role=treeitem], [role=treegrid] :is(tr, [role=row])';
const GENERIC = ':is(div, span):not([role])';

/** The level that each item shows, and the context that it does so for. */
const shown = new WeakMap<HTMLElement, { level: number; board: Board }>();

/** A sheet indents this many levels. Deeper trees get more sheets. */
const LEVELS_IN_SHEET = 16;

/** A virtual list's levels are taken as stated, however large. */
const DEEPEST_SHOWN = 256;

const sheets: CSSResult[] = [];

function rulesFor(level: number): string {
  const state = `level-${level}`;
  const indent = `${level - 1} * ${INDENT}`;
  const rows = (suffix = '') => `dnd-draggable:state(${state})${suffix}, [data-dnd-state~=${state}]${suffix}`;
  // The weight of an id keeps a page's `margin` for its rows from flattening the tree.
  return `${rows(':not(#_)')} { margin-inline-start: calc(${indent}) }
    @layer base {
      ${rows()} { max-inline-size: calc(100% - ${indent}) }
      tr[data-dnd-state~=${state}] > :first-child { text-indent: calc(${indent}) }
    }`;
}

function sheetsUpTo(deepest: number): CSSResult[] {
  while (sheets.length * LEVELS_IN_SHEET + 1 < Math.min(deepest, DEEPEST_SHOWN)) {
    const first = sheets.length * LEVELS_IN_SHEET + 2;
    const levels = Array.from({ length: LEVELS_IN_SHEET }, (_, step) => first + step);
    sheets.push(unsafeCSS(levels.map(rulesFor).join('')));
  }
  return sheets;
}

function showLevel(item: KitElement, level: number, on: boolean): void {
  const state = `level-${level}` as State;
  if (level < 2) return;
  if (item.localName === 'dnd-draggable') item[showState]!(state, on);
  else showPlainState(item, state, on);
}

/** A row with no role of its own becomes an item of a list, since only that can have a level. */
function describeLevel(item: HTMLElement, level?: number): void {
  const ariaLevel = level ? String(level) : undefined;
  if (describeOwn(item, { ariaLevel: ariaLevel ?? null })) return;
  const list = flatParent(item);
  if (level && item.matches(GENERIC) && list?.matches(`${GENERIC}, [role=list], ul, ol`)) {
    if (list.matches(GENERIC)) keep(list, 'role', 'list');
    keep(item, 'role', 'listitem');
  } else if (!level && keptValue(item, 'role') === 'listitem') keep(item, 'role');
  const value = item.matches(LEVELLED) ? ariaLevel : undefined;
  if (value !== keptValue(item, 'aria-level')) keep(item, 'aria-level', value);
}

/** Indents the rows of a context's trees, and tells assistive technology of their levels. */
export class Marks {
  readonly #board: Board;
  #marked = new Set<HTMLElement>();

  constructor(board: Board) {
    this.#board = board;
  }

  update(): void {
    const board = this.#board;
    const before = this.#marked;
    const roots = new Map<Node, HTMLElement>();
    let deepest = 1;
    this.#marked = new Set();
    for (const zone of board.zones.filter(isTree)) {
      const { items, levels } = Outline.of(zone);
      items.forEach((item, position) => {
        this.#marked.add(item);
        this.#mark(item, levels[position]);
        roots.set(item.getRootNode(), item);
        deepest = Math.max(deepest, levels[position]!);
      });
    }
    for (const item of before)
      if (!this.#marked.has(item) && shown.get(item)?.board === board) this.#mark(item);
    for (const item of roots.values()) adoptStyles(item, sheetsUpTo(deepest));
  }

  #mark(item: HTMLElement, level?: number): void {
    const was = shown.get(item);
    if (was?.level === level && was?.board === this.#board) return;
    showLevel(item, was?.level ?? 1, false);
    showLevel(item, level ?? 1, true);
    describeLevel(item, level);
    if (level) shown.set(item, { level, board: this.#board });
    else shown.delete(item);
  }
}
