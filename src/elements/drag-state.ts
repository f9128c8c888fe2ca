import { consume, contextKey, provide, type Host } from '../dom/context.js';
import type { HookList } from '../dom/hook-list.js';
import type { DragDetail, InputKind } from '../drag/events.js';
import type { Hooks, Lifecycle } from '../drag/lifecycle.js';
import { linkOf } from '../drag/link.js';

export interface DragState {
  readonly isDragging: boolean;
  /** The ids of the held items. */
  readonly draggableIds: readonly string[];
  readonly source: Readonly<DragDetail['source']> | null;
  /** Where a drop would go now. */
  readonly destination: Readonly<DragDetail['destination']>;
  readonly input: InputKind | null;
  readonly selection: readonly string[];
  readonly canUndo: boolean;
  readonly canRedo: boolean;
}

/** The key under which `<dnd-context>` provides its `DragState` by the context protocol. */
export const dragContext = contextKey<DragState>('drag');

function deepFreeze(state: DragState): DragState {
  Object.values(state).forEach(Object.freeze);
  return Object.freeze(state);
}

const IDLE = deepFreeze({
  isDragging: false,
  draggableIds: [],
  source: null,
  destination: null,
  input: null,
  selection: [],
  canUndo: false,
  canRedo: false,
});

function describe({ dragged, target, input }: Lifecycle): Partial<DragState> {
  const destination = (target && dragged.plan(target)[0]?.to) ?? null;
  const state = {
    isDragging: true,
    draggableIds: [...dragged.ids],
    source: { ...dragged.source },
    destination,
    input,
  };
  linkOf({ dragged })?.addContexts(state);
  return state;
}

/** Provides a context's state, and returns a function that brings it up to date. */
export function provideDragState(
  context: Host & Pick<DragState, 'canUndo' | 'canRedo'>,
  hooks: HookList<Hooks>,
): () => void {
  const setValue = provide(context, dragContext, IDLE);
  let value = IDLE;
  let held: Lifecycle | undefined;
  let { selection } = IDLE;

  const update = () => {
    const { canUndo, canRedo } = context;
    const state = { ...IDLE, ...(held && describe(held)), selection, canUndo, canRedo };
    if (JSON.stringify(state) !== JSON.stringify(value)) setValue((value = deepFreeze(state)));
  };
  hooks.add({
    // Reading the selection visits every item, so it is taken from the event.
    connect: (scope) =>
      scope.listen(context, 'selection-change', (event) => {
        if (event.composedPath()[0] !== context) return;
        selection = [...event.detail.selection];
        update();
      }),
    change(drag) {
      if (drag.phase === 'held') held = drag;
      else if (drag === held) held = undefined;
      update();
    },
  });
  return update;
}

/** Gives a Lit element the state of the nearest `<dnd-context>` around it, and renders it again when that changes. */
export class DragController {
  #value = IDLE;

  constructor(host: Host) {
    consume(host, dragContext, (value) => (this.#value = value));
  }

  /** Outside a context, it is that of an idle one. */
  get value(): DragState {
    return this.#value;
  }
}
