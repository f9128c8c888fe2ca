// Draws a game. Each dark square is a zone, and each piece an item.
import { fileOf, legalMoves, opponent, outcome, rankOf, squares } from './rules.js';

const NAMES = { black: 'Black', red: 'Red' };
const board = document.querySelector('dnd-context');
const zones = new Map(squares.map((square) => [square, createSquare(square)]));
const items = new Map();
board.append(...zones.values());

function createSquare(square) {
  const zone = document.createElement('dnd-droppable');
  Object.assign(zone, { dropzoneId: square, label: square, capacity: 1, unordered: true, indicator: 'none' });
  zone.style.gridArea = `${9 - rankOf(square)} / ${fileOf(square)}`;
  return zone;
}

function createPiece(id) {
  const item = Object.assign(document.createElement('dnd-draggable'), { draggableId: id });
  // A handle fills the piece: a finger drags it with no hold, and a click or a tap picks it up.
  item.append(document.createElement('dnd-handle'));
  return item;
}

function itemFor({ id }) {
  if (!items.has(id)) items.set(id, createPiece(id));
  return items.get(id);
}

function describe(game) {
  const result = outcome(game);
  if (result)
    return result === 'draw' ? 'A draw: forty moves each with no progress.' : `${NAMES[result]} wins!`;
  if (game.chain) return `${NAMES[game.turn]} must jump again.`;
  return `${NAMES[game.turn]} ${legalMoves(game)[0].captured ? 'must capture' : 'to move'}.`;
}

export function render(game) {
  const moves = legalMoves(game);
  for (const [square, zone] of zones) {
    const piece = game.pieces[square];
    const item = piece && itemFor(piece);
    if (!item) {
      zone.replaceChildren();
      continue;
    }
    // These two lines are all that the kit knows of the rules.
    item.dropTargets = moves.filter(({ from }) => from === square).map(({ to }) => to);
    item.disabled = !item.dropTargets.length;

    item.label = `${NAMES[piece.side]} ${piece.king ? 'king' : 'man'}`;
    // A board has no order to count by, so the handle's name tells where the piece stands.
    item.firstChild.ariaLabel = `Move ${item.label} on ${square}`;
    item.className = `${piece.side} ${piece.king ? 'king' : 'man'}`;
    if (item.parentNode !== zone) zone.replaceChildren(item);
  }

  const status = document.querySelector('#status');
  status.textContent = describe(game);
  status.className = outcome(game) ?? game.turn;
  for (const side of Object.keys(NAMES)) {
    const left = Object.values(game.pieces).filter((piece) => piece.side === opponent(side)).length;
    document.querySelector(`#taken-by-${side}`).textContent = 12 - left;
  }
}

export const focusMover = () => board.querySelector('dnd-draggable:not([disabled]) dnd-handle')?.focus();
