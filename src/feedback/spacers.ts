import type { Board } from '../board/board.js';
import type { Zone } from '../board/zone.js';
import { isOutOfFlow, pixels, px, rectOf, scaleOf, styleOf } from '../dom/measure.js';
import { Scope } from '../dom/scope.js';
import { marginsIn, sizeIn, type GapSpec } from './gap-spec.js';

let plainZoneSheet: CSSStyleSheet | undefined;

/** A plain zone has no shadow root to hold a spacer, so its `::after` serves. */
function allowPseudoSpacer(element: HTMLElement): void {
  if (!plainZoneSheet) {
    plainZoneSheet = new CSSStyleSheet();
    plainZoneSheet.replaceSync(
      `[data-dnd-state~=spaced]::after{content:'';display:block}` +
        `tbody[data-dnd-state~=spaced]::after{display:table-row}`,
    );
  }
  const root = element.getRootNode() as Document | ShadowRoot;
  if (!root.adoptedStyleSheets.includes(plainZoneSheet)) root.adoptedStyleSheets.push(plainZoneSheet);
}

/** Measures, then returns a function that makes a zone as much larger as the held item would, until its scope ends. */
function prepareSpacer(board: Board, zone: Zone, spec: GapSpec): (scope: Scope) => void {
  const { element, view, flow, container } = zone;
  const scale = scaleOf(element);
  const fillsWidth =
    (flow.axis === 'y' && !flow.wraps) || (flow.wraps && styleOf(container).display.includes('grid'));
  const size = sizeIn(zone, flow, spec);
  const styles = {
    width: fillsWidth ? 'auto' : px(size.width / scale),
    height: px(size.height / scale),
    margin: marginsIn(zone, spec).map(px).join(' '),
    flex: 'none',
    gridColumn: spec.span ?? 'auto',
    verticalAlign: 'top',
  };
  const isInline = flow.axis === 'x' && !/flex|grid/.test(styleOf(container).display);

  return (scope) => {
    if (view) {
      Object.assign(view.spacer.style, styles, { display: isInline ? 'inline-block' : '' });
      view.spacer.hidden = false;
      scope.onEnd(() => (view.spacer.hidden = true));
    } else if (element.isConnected) {
      allowPseudoSpacer(element);
      scope.onEnd(() => board.setState(element, 'spaced', false));
      board.setState(element, 'spaced', true);
      scope.restyle(element, styles, { pseudoElement: '::after' });
    }
  };
}

/** A zone whose items are placed by script, as a virtual list's are, has no flow for a spacer to add to. */
function isPlacedByScript(zone: Zone, { source, lifted }: GapSpec): boolean {
  if (zone === source?.zone) return source.holeIndex !== undefined;
  const sample = zone.items.find((item) => !lifted.has(item));
  return !!sample && isOutOfFlow(sample);
}

/** Firefox and WebKit keep an empty row where one is lifted, and its border spacing makes the table `excess` taller. */
function trimRow(rows: HTMLElement, excess: number, spacer: Scope): void {
  if (excess < 0.5) return;
  const height = pixels(getComputedStyle(rows, '::after').height) - excess / scaleOf(rows);
  spacer.restyle(rows, { height: px(height) }, { pseudoElement: '::after' });
}

/** Sliding children aside does not make a zone any larger, so each zone with a gap gets a spacer after its items. */
export class Spacers {
  readonly #board: Board;
  readonly #scope: Scope;
  readonly #spacers = new Map<Zone, Scope>();

  constructor(board: Board, scope: Scope) {
    this.#scope = scope;
    this.#board = board;
  }

  get zones(): Zone[] {
    return [...this.#spacers.keys()];
  }

  /** Measures a zone that an item is about to leave, and returns a function that makes up for what its spacer does not. */
  prepareToKeepSize(zone: Zone): (spec: GapSpec) => void {
    const { element } = zone;
    const before = rectOf(element);
    const { width, height } = styleOf(element);
    return ({ lifted }) => {
      const spacer = this.#spacers.get(zone);
      if (!spacer) return;
      const after = rectOf(element);
      if (element instanceof HTMLTableSectionElement)
        return trimRow(element, after.height - before.height, spacer);
      // The item may have been the widest, or the tallest in its row.
      if (Math.abs(after.width - before.width) >= 1) spacer.restyle(element, { width, flex: 'none' });
      if (lifted.size === 1 && before.height - after.height >= 1)
        spacer.restyle(element, { minHeight: height });
    };
  }

  /** Measures, then returns a function that gives a spacer to just the zones that need one, if that is a change. */
  plan(spec: GapSpec, gapped: Iterable<Zone>): (() => void) | undefined {
    const { source, heldOpen = [] } = spec;
    const zones = new Set([...gapped, ...(source ? [source.zone] : []), ...heldOpen]);
    const unwanted = [...this.#spacers].filter(([zone]) => !zones.has(zone));
    const wanted = [...zones]
      .filter((zone) => !this.#spacers.has(zone) && !isPlacedByScript(zone, spec))
      .map((zone) => [zone, prepareSpacer(this.#board, zone, spec)] as const);
    if (!unwanted.length && !wanted.length) return undefined;
    return () => {
      for (const [zone, spacer] of unwanted) {
        spacer.end();
        this.#spacers.delete(zone);
      }
      for (const [zone, add] of wanted) {
        const spacer = new Scope(this.#scope);
        this.#spacers.set(zone, spacer);
        add(spacer);
      }
    };
  }
}
