import type { Board } from '../board/board.js';
import { identify } from '../board/item.js';
import { setting } from '../board/settings.js';
import type { Scope } from '../dom/scope.js';
import { viewOf } from '../dom/view.js';
import { onUnload, outermostOf } from './frames.js';
import type { Peer, PeerRequest } from './protocol.js';

/** Contexts meet at the page's window, since a list of them would be one copy of the kit's alone. */
const PEER_REQUEST = 'dnd-elements:peer-request';

export const channelOf = (context: HTMLElement): string => setting(context, 'channel') ?? '';

export const contextIdOf = (context: HTMLElement): string => identify(context, undefined);

/** Has a context be found by the others on its channel, for as long as it has one and its frame lasts. */
export function answerPeerRequests(peer: Peer, board: Board, connection: Scope): void {
  const { context } = board;
  const alive = connection.nest();
  let answering: Scope | undefined;
  const answer = (event: Event) => {
    const { channel, present } = (event as PeerRequest).detail;
    if (channel === channelOf(context) && context.ownerDocument.defaultView) present.push(peer);
  };
  const begin = () => {
    if (answering || !channelOf(context)) return;
    const [view, page] = [viewOf(context), viewOf(outermostOf(context))];
    answering = alive.nest();
    answering.listen(page, PEER_REQUEST as 'load', answer);
    onUnload(answering, context, () => {
      alive.end();
      if (view !== page) for (const other of peersOf(context, page)) other.noteUnload(view);
    });
  };
  board.onChange(alive, begin);
  begin();
}

/** The other contexts on a context's channel. */
export function peersOf(context: HTMLElement, page = viewOf(outermostOf(context))): Peer[] {
  const detail: PeerRequest['detail'] = { channel: channelOf(context), present: [] };
  if (detail.channel) page.dispatchEvent(new CustomEvent(PEER_REQUEST, { detail }));
  return detail.present.filter((peer) => peer.context !== context);
}

/** Runs `action` once another context's DOM shows its last drop, as places are counted there. */
export async function whenCaughtUp<T>(peer: Peer, action: () => T | Promise<T>): Promise<T> {
  for (let wait; (wait = peer.catchingUp());) await wait;
  return action();
}
