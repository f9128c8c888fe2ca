import { setting } from '../board/settings.js';
import type { Zone } from '../board/zone.js';
import { ZoneFinder } from '../board/zone-finder.js';
import { rectOf } from '../dom/measure.js';
import { LayoutWatch } from '../dom/watch-layout.js';
import type { Move } from '../drag/commit.js';
import type { Drag } from '../drag/drag.js';
import { relays, type DragDetail, type EventName } from '../drag/events.js';
import { itemsWith } from '../drag/item-aim.js';
import { links, type Link, type Steering } from '../drag/link.js';
import { openZonesOf } from '../drag/step-aim.js';
import { centeredOn, contains, distanceTo, grow, rectAt, type Point, type Rect } from '../geometry/rect.js';
import type { Direction } from '../geometry/search.js';
import { NEAR } from './choose-participant.js';
import { contextIdOf } from './peers.js';
import type { Coordinator, OnWait, Participant } from './protocol.js';

/** What the source of a drag and its guests have in common: each aims its own `Drag`, when the coordinator lets it. */
export abstract class Side implements Participant, Link {
  readonly context: HTMLElement;
  abstract readonly isSilent: boolean;
  protected readonly drag: Drag;
  protected abstract readonly coordinator: Coordinator;
  protected stepAim?: Steering;
  #finder?: ZoneFinder;
  #layoutWatch?: LayoutWatch;
  /** The input's way to aim again, while another participant has the aim. */
  #reaim?: () => void;

  constructor(drag: Drag) {
    this.drag = drag;
    this.context = drag.services.board.context;
    links.set(drag.dragged.ids, this);
    relays.set(drag.dragged.ids, (name, detail, onWait) => {
      // The app may keep a detail, which must not keep another frame alive.
      if (name === 'stop') for (const map of [links, relays]) map.delete(drag.dragged.ids);
      return this.relay(name, detail, onWait);
    });
  }

  /** Stands in for `dispatch`, so that the app hears each event once. */
  protected abstract relay(name: EventName, detail: DragDetail, onWait?: OnWait): boolean;

  abstract aimsAway(point: Point, held: Rect, moveTo: (point: Point) => void): boolean;

  abstract commitAcross(moves: Move[], untouched: Move[]): Map<string, HTMLElement> | undefined;

  protected get isByPointer(): boolean {
    return ['mouse', 'touch', 'pen'].includes(this.drag.input);
  }

  addContexts(places: Partial<Record<'source' | 'destination', object | null>>): void {
    const contextId = contextIdOf(this.context);
    places.source &&= { contextId, ...places.source };
    places.destination &&= { contextId, ...places.destination };
  }

  steering(aim: Steering): Steering {
    const { coordinator } = this;
    this.stepAim = aim;
    return {
      step: (direction) => coordinator.stepToward(direction),
      toEnd: (step) => coordinator.stepToEnd(step),
      toNextZone: (step) => coordinator.stepToZone(step),
    };
  }

  stepsAway(from: Rect, direction: Direction, nearest?: Zone): boolean {
    return this.coordinator.stepsFrom(this, from, direction, nearest?.element);
  }

  ignores(event: Event): boolean {
    return this.coordinator.participantFor(event) !== this;
  }

  dropsAway(): boolean {
    return this.coordinator.dropsFor(this);
  }

  currentZone(): HTMLElement | undefined {
    return (this.drag.target?.zone ?? this.drag.dragged.grabbed.zone)?.element;
  }

  hasTarget(): boolean {
    return !!this.drag.target;
  }

  openZones(): HTMLElement[] {
    return openZonesOf(this.drag).map(({ element }) => element);
  }

  /** It is asked about each point, whichever participant then takes it. */
  get #zoneFinder(): ZoneFinder {
    const { services, rules, held } = this.drag;
    if (!this.#finder) {
      const finder = (this.#finder = new ZoneFinder(services.board, rules.isInPlay));
      this.#layoutWatch = new LayoutWatch(held, () => finder.reset());
      for (const { element } of rules.accepting) this.#layoutWatch.include(element);
      services.board.onChange(held, () => finder.reset());
    }
    if (this.#layoutWatch!.takeDoubt()) this.#finder.doubt();
    return this.#finder;
  }

  hitAt(point: Point): { topZone?: HTMLElement; isOpen: boolean } {
    const zones = this.#zoneFinder.zonesAt(point);
    const receivers = zones.length ? [] : itemsWith('receives', this.drag.services.board.looseItems);
    const receiver = receivers.findLast(
      (item) => !this.drag.dragged.includes(item) && contains(rectOf(item), point),
    );
    if (receiver) return { topZone: receiver, isOpen: true };
    return { topZone: zones[0]?.element, isOpen: zones.some((zone) => this.drag.rules.accepting.has(zone)) };
  }

  distanceFrom(point: Point): number {
    const { rules } = this.drag;
    const collision = setting(this.context, 'collision');
    const reach = Math.max(NEAR, setting(this.context, 'tolerance') ?? 0);
    const distances = this.#zoneFinder
      .zonesIn(grow(rectAt(point), reach))
      .filter(({ zone }) => rules.accepting.has(zone) && !zone.is('unordered'))
      .map(({ rect }) => distanceTo(rect, point));
    // Any other collision may find a zone anywhere.
    return Math.min(
      ...distances,
      (collision || 'pointer') === 'pointer' ? Infinity : Number.MAX_SAFE_INTEGER,
    );
  }

  doubtZones(): void {
    this.#finder?.doubt();
  }

  carriedRect(): Rect {
    return this.drag.feedback.lifted.seenRect;
  }

  landingRect(): Rect {
    return this.drag.targetRect;
  }

  takeAim(): void {
    if (this.#reaim) this.drag.reaim = this.#reaim;
    this.#reaim = undefined;
  }

  giveUpAim(): void {
    const { drag } = this;
    if (drag.held.ended) return;
    const aimAtNothing = () => drag.aim(undefined, { corner: drag.feedback.lifted.rect });
    // A pointer's own way asks who has the aim.
    if (!this.isByPointer) [this.#reaim, drag.reaim] = [this.#reaim ?? drag.reaim, aimAtNothing];
    aimAtNothing();
    drag.services.announcer.silence();
  }

  stepToward(direction: Direction): void {
    this.stepAim!.step(direction);
  }

  stepToEnd(step: 1 | -1): void {
    this.stepAim!.toEnd(step);
  }

  enterZone(element: HTMLElement, from: Rect): void {
    const { target, feedback } = this.drag;
    if (!target) feedback.lifted.moveTo(centeredOn(from, feedback.lifted.rect));
    const zone = openZonesOf(this.drag).find((each) => each.element === element);
    this.stepAim!.toNextZone(1, zone);
  }

  dropHeld(): void {
    this.drag.drop();
  }
}
