import { loadedEntries, type Entry } from '../../board/entries.js';
import type { Feature } from '../feature.js';

const added: Feature[] = [];
const connected = new Set<() => void>();

/** Called by an optional entry. Every context gets the feature, even one that is in the page already. */
export function addFeature(entry: Entry, feature: Feature): void {
  loadedEntries.add(entry);
  added.push(feature);
  for (const catchUp of connected) catchUp();
}

/** Installs the features of the optional entries, whenever they load. */
export const optional: Feature = (manager) => {
  const { hooks, board } = manager;
  let count = 0;
  const installNew = () => {
    const known = hooks.sets.length;
    while (count < added.length) added[count++]!(manager);
    return hooks.sets.slice(known);
  };
  installNew();
  hooks.add({
    connect(scope) {
      // The call that is under way reaches the hooks that this adds.
      installNew();
      const catchUp = scope.guard(() => {
        for (const each of installNew()) each.connect?.(scope);
        board.changed();
      });
      connected.add(catchUp);
      scope.onEnd(() => connected.delete(catchUp));
    },
  });
};
