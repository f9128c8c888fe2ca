// The rules of American checkers. They know nothing of the page or the kit, and never change a game in place.
//
// A game is { pieces, turn, chain, quietMoves }. `pieces` maps a square, such as "c3", to { id, side, king }.
// `chain` is the square of a piece that is partway through several jumps.

/** Forty moves each, with no capture and no man moved, make a draw. */
export const QUIET_LIMIT = 80;

const FILES = 'abcdefgh';
const FORWARD = { black: 1, red: -1 };
const LAST_RANK = { black: 8, red: 1 };

export const opponent = (side) => (side === 'black' ? 'red' : 'black');
export const fileOf = (square) => FILES.indexOf(square[0]) + 1;
export const rankOf = (square) => Number(square[1]);
const squareAt = (file, rank) =>
  FILES[file - 1] && rank >= 1 && rank <= 8 ? FILES[file - 1] + rank : undefined;

/** The dark squares, in reading order with Black at the bottom. */
export const squares = [8, 7, 6, 5, 4, 3, 2, 1].flatMap((rank) =>
  [2, 4, 6, 8].map((file) => squareAt(file - (rank % 2), rank)),
);

export function newGame() {
  const men = (side, homes) =>
    homes.map((square, number) => [square, { id: `${side}-${number + 1}`, side, king: false }]);
  const pieces = Object.fromEntries([
    ...men('red', squares.slice(0, 12)),
    ...men('black', squares.slice(-12)),
  ]);
  return { pieces, turn: 'black', chain: null, quietMoves: 0 };
}

function movesFrom(pieces, from) {
  const { side, king } = pieces[from];
  const directions = (king ? [1, -1] : [FORWARD[side]]).flatMap((up) =>
    [-1, 1].map((right) => ({ up, right })),
  );
  return directions.flatMap(({ up, right }) => {
    const [next, beyond] = [1, 2].map((steps) =>
      squareAt(fileOf(from) + right * steps, rankOf(from) + up * steps),
    );
    if (next && !pieces[next]) return { from, to: next };
    if (beyond && !pieces[beyond] && pieces[next].side !== side) return { from, to: beyond, captured: next };
    return [];
  });
}

/** Each step or single jump that may come next. Whoever can capture must. */
export function legalMoves({ pieces, turn, chain, quietMoves }) {
  if (quietMoves >= QUIET_LIMIT) return [];
  const movers = chain ? [chain] : squares.filter((square) => pieces[square]?.side === turn);
  const moves = movers.flatMap((from) => movesFrom(pieces, from));
  const jumps = moves.filter((move) => move.captured);
  return jumps.length ? jumps : moves;
}

/** The game after a move. Throws if the move is not legal. */
export function play(game, from, to) {
  const move = legalMoves(game).find((each) => each.from === from && each.to === to);
  if (!move) throw new RangeError(`${from} to ${to} is not a legal move.`);

  const { [from]: piece, ...pieces } = game.pieces;
  const isCrowned = !piece.king && rankOf(to) === LAST_RANK[piece.side];
  pieces[to] = { ...piece, king: piece.king || isCrowned };
  if (move.captured) delete pieces[move.captured];

  // Being crowned ends the turn, even if the new king could jump on.
  const jumpsOn = move.captured && !isCrowned && movesFrom(pieces, to).some((each) => each.captured);
  return {
    pieces,
    turn: jumpsOn ? game.turn : opponent(game.turn),
    chain: jumpsOn ? to : null,
    quietMoves: piece.king && !move.captured ? game.quietMoves + 1 : 0,
  };
}

/** "black", "red" or "draw", or null while the game goes on. A side that cannot move has lost. */
export function outcome(game) {
  if (!legalMoves({ ...game, quietMoves: 0 }).length) return opponent(game.turn);
  return game.quietMoves >= QUIET_LIMIT ? 'draw' : null;
}
