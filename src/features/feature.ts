import type { DragManager } from '../drag/manager.js';

/** What `<dnd-context>` needs from features for its public members. */
export interface FeatureApi {
  selection?: { get ids(): string[]; set ids(ids: Iterable<string>) };
  history?: { readonly canUndo: boolean; readonly canRedo: boolean };
  replay?: (direction: 'undo' | 'redo') => Promise<boolean>;
}

/** Called once for each context, to add its hooks to `manager.hooks`. */
export type Feature = (manager: DragManager) => FeatureApi | void;
