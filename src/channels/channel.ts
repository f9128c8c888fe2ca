import { isSupported } from '../dom/support.js';
import type { Drag } from '../drag/drag.js';
import { linkOf } from '../drag/link.js';
import { ontoIn, type DragManager, type MoveOptions } from '../drag/manager.js';
import { refuseMove } from '../drag/move-options.js';
import type { Feature } from '../features/feature.js';
import { runScriptedMove } from './scripted-move.js';
import { GuestSide } from './guest-side.js';
import { replaceOrphans } from './orphans.js';
import { answerPeerRequests, channelOf, contextIdOf, peersOf, whenCaughtUp } from './peers.js';
import type { Peer } from './protocol.js';
import { fetchItems, FirstPlaces, handOver } from './saved-order.js';
import { SourceSide } from './source-side.js';

function hasTarget(peer: Peer, options: MoveOptions): boolean {
  const onto = ontoIn(options);
  return onto === undefined ? peer.hasZone(String(options.dropzoneId)) : peer.hasItem(onto);
}

function peerFor(manager: DragManager, firstPlaces: FirstPlaces): Peer {
  const { board, settling } = manager;
  const peer: Peer = {
    context: board.context,
    hasItem: (id) => !!board.itemById(id),
    hasZone: (id) => !!board.zoneById(id),
    catchingUp: () => (manager.isReleasing ? Promise.resolve() : settling.rendering),

    noteUnload: (view) => replaceOrphans(manager, view),
    handOver: (ids, taker, take) => handOver(manager, ids, taker, take),
    reclaimItems: (ids) => firstPlaces.reclaim(ids),

    admitDrag(coordinator, heldRect) {
      settling.finishAll();
      if (manager.current || !coordinator.heldItems() || !isSupported()) return undefined;
      board.reread();
      const guest = new GuestSide(manager, peer, coordinator, heldRect);
      return guest.begin() ? guest : undefined;
    },

    sendItem(id, taker, options) {
      const item = board.itemById(id);
      if (!item || !hasTarget(taker, options)) return Promise.resolve(false);
      return runScriptedMove(manager, item, [item], undefined, {
        taker,
        drop: (guest) => guest.dropAtPlace(options),
      });
    },
  };
  return peer;
}

/** Makes a `move()` whose item or zone is in another context. Returns nothing for any other. */
function moveAcross(own: Peer, id: string, options: MoveOptions): Promise<boolean> | undefined {
  const { dropzoneId, contextId, index = Infinity } = options;
  const refuse = (advice: string) => refuseMove(own.context, id, advice);
  const all = [own, ...peersOf(own.context)];
  const named = all.filter(({ context }) => (contextId ?? contextIdOf(context)) === contextIdOf(context));
  if (!named.length) return refuse(`no context on its channel has id="${contextId}".`);

  const giver = all.find((peer) => peer.hasItem(id));
  const takers = named.filter((peer) => hasTarget(peer, options));
  const taker = takers.find((peer) => peer === own) ?? takers.find((peer) => peer === giver) ?? takers[0];
  if (!giver || (giver === own && taker === own)) return undefined;
  if (!taker && ontoIn(options) !== undefined) return refuse(`no item has draggable-id="${options.onto}".`);
  if (!taker)
    return refuse(`no zone${contextId ? ` of "${contextId}"` : ''} has dropzone-id="${dropzoneId}".`);
  if (!(index >= 0) || Math.floor(index) !== index)
    return refuse('its index must be a whole number, 0 or more.');
  if (giver === taker) return (giver.context as HTMLElement & Pick<DragManager, 'move'>).move(id, options);
  return whenCaughtUp(giver, () => whenCaughtUp(taker, () => giver.sendItem(id, taker, options)));
}

/** Contexts that share a `channel` exchange items, in one document or across same-origin frames. */
export const channel: Feature = (manager) => {
  const { board, hooks } = manager;
  const firstPlaces = new FirstPlaces(manager);
  const peer = peerFor(manager, firstPlaces);
  hooks.add({
    connect: (scope) => answerPeerRequests(peer, board, scope),

    beforeStart(drag) {
      if (channelOf(board.context)) new SourceSide(drag as Drag, peer);
    },

    moveByScript: (id, options) =>
      options && (channelOf(board.context) || options.contextId)
        ? moveAcross(peer, String(id), options)
        : undefined,

    beforeArrange: () => firstPlaces.remember(),
    beforeRestore: (order) => fetchItems(board, order),

    straysAtReset(ids) {
      for (const other of peersOf(board.context)) other.reclaimItems(ids);
    },

    afterArrange(drag) {
      const link = linkOf(drag);
      if (link instanceof GuestSide && drag.item) link.fetchFocus(drag.item);
    },
  });
};
