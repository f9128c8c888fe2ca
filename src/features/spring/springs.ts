import { idOf } from '../../board/item.js';
import { flag, setting } from '../../board/settings.js';
import { sameTarget } from '../../board/zone.js';
import { Dwell } from '../../dom/dwell.js';
import { attempt, Scope } from '../../dom/scope.js';
import { isWithin } from '../../dom/tree.js';
import { warn } from '../../dom/warn.js';
import type { Drag } from '../../drag/drag.js';
import { fire } from '../../drag/events.js';
import { itemAt } from '../../drag/item-aim.js';
import type { Choice, Pose } from '../../drag/pose.js';
import { elementOf } from '../../drag/rendering.js';
import { detailsOf, isOpen, openDetails } from './disclosure.js';
import { prepareToHoldPlace } from './hold-place.js';

interface Opened {
  item: HTMLElement;
  closers: (() => void)[];
}

const levelOf = (item: HTMLElement) => Number(setting(item, 'level') ?? 1);

/** The items that one drag springs open. */
export class Springs {
  readonly #drag: Drag;
  readonly #opened = new Map<string, Opened>();
  readonly #dwell: Dwell<HTMLElement>;
  /** Ends once those that took no drop have closed. */
  readonly #unsettled: Scope;
  #pose?: Pose;
  /** What the pose was taken to mean. */
  #choice?: Choice;

  constructor(drag: Drag) {
    this.#drag = drag;
    this.#unsettled = new Scope(drag.lifetime);
    this.#dwell = new Dwell(
      drag.held.guard((item: HTMLElement) => {
        // Keys, or another context, may have taken the aim since.
        if (!sameTarget(this.#choice?.target, drag.target)) this.#pose = undefined;
        // It may have made way for the gap, with the pointer still.
        if (item === this.#heldOver()) this.open(item);
        else this.#dwell.over();
      }),
    );
    drag.held.onEnd(() => this.#dwell.over());
  }

  /** The drag has a new target, or its pointer a new `pose`. */
  follow(pose = this.#pose, choice = this.#choice): void {
    this.#pose = pose;
    this.#choice = choice;
    const item = this.#heldOver();
    this.#dwell.over(item && this.canOpen(item) ? item : undefined);
  }

  #heldOver(): HTMLElement | undefined {
    const drag = this.#drag;
    const pose = this.#pose;
    return (
      (/keyboard|click/.test(drag.input) ? drag.target?.onto : undefined) ??
      (pose && itemAt(drag, pose, 'spring')?.item)
    );
  }

  canOpen(item: HTMLElement): boolean {
    const { markup } = this.#drag.services.board;
    return flag(item, 'spring') && !this.#opened.has(idOf(item)) && !isOpen(markup, item);
  }

  open(item: HTMLElement): void {
    const drag = this.#drag;
    const { board, announcer } = drag.services;
    if (!this.canOpen(item)) return;
    const id = idOf(item);
    const zone = board.zoneOf(item);
    const closers: Opened['closers'] = [];
    const onClose = (close: unknown) => {
      if (typeof close === 'function') closers.push(close as () => void);
      else warn(item, 'cannot be closed again. Give onClose() a function.');
    };
    // A listener may open it and end the drag.
    this.#opened.set(id, { item, closers });
    const detail = { ...drag.rules.describe(zone, drag.target), over: item, onto: id };
    const allowed = fire(board.context, 'spring', detail, onClose);
    if (!allowed && !closers.length) this.#opened.delete(id);
    if (drag.held.ended || !this.#opened.has(id)) return;

    const details = allowed && detailsOf(board.markup, item);
    if (details) {
      closers.push(() => (details.open = false));
      drag.feedback.gaps.reflow(() => openDetails(details, this.#unsettled));
    }
    drag.reaim();
    if (drag.held.ended || drag.input === 'mouse' || drag.input === 'pen') return;
    announcer.report('opened', drag.dragged.items, { zone, index: 0 }, item);
  }

  /** Closes those that took no drop, the innermost first. It is called again if the drop is taken back. */
  settle(): void {
    const { board } = this.#drag.services;
    const closing = [...this.#opened]
      .map(([id, { item, closers }]) => ({ id, item: elementOf(board, id, item) ?? item, closers }))
      .filter(({ item }) => !this.#tookDrop(item))
      .reverse();
    const holdPlace = prepareToHoldPlace(
      this.#drag,
      closing.map(({ item }) => item),
    );
    for (const { id, closers } of closing) {
      this.#opened.delete(id);
      for (const close of closers) attempt(close);
    }
    this.#unsettled.end();
    holdPlace();
  }

  #tookDrop(item: HTMLElement): boolean {
    const { release, target, services } = this.#drag;
    if (!release || !target) return false;
    if (isWithin(target.onto ?? target.zone.element, item)) return true;
    // In an outline, what an item holds comes after it, at deeper levels.
    const parentId = release.detail.destination?.parentId;
    const { items } = target.zone;
    const [own, parent] = [item, parentId && services.board.itemById(parentId)].map((each) =>
      items.indexOf(each as HTMLElement),
    ) as [number, number];
    return (
      own >= 0 &&
      own <= parent &&
      items.slice(own + 1, parent + 1).every((each) => levelOf(each) > levelOf(item))
    );
  }
}
