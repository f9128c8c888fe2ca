import fc from 'fast-check';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { legalMoves, newGame, outcome, play, QUIET_LIMIT, squares } from '../../demo/checkers/rules.js';
import { slow } from '../support/slow.mjs';

/** A game with Black to move. A capital letter makes a king: `position('c3 D4', 'e5')`. */
function position(black, red, rest) {
  const place = (side, list) =>
    list.split(' ').map((id) => [id.toLowerCase(), { id, side, king: id !== id.toLowerCase() }]);
  return {
    ...newGame(),
    pieces: Object.fromEntries([...place('black', black), ...place('red', red)]),
    ...rest,
  };
}

const moves = (game) =>
  legalMoves(game)
    .map(({ from, to, captured }) => from + (captured ? 'x' : '-') + to)
    .sort();

/** How many ways there are to play this many whole turns. */
function countGames(game, turns) {
  if (!turns) return 1;
  const next = legalMoves(game).map(({ from, to }) => play(game, from, to));
  return next.reduce((sum, each) => sum + countGames(each, each.chain ? turns : turns - 1), 0);
}

describe('the rules of checkers', () => {
  it('start with twelve men a side on the dark squares, and Black to move', () => {
    const game = newGame();
    assert.deepEqual([new Set(squares).size, squares[0], squares.at(-4)], [32, 'b8', 'a1']);
    assert.equal(new Set(Object.values(game.pieces).map(({ id }) => id)).size, 24);
    assert.deepEqual(moves(game), ['a3-b4', 'c3-b4', 'c3-d4', 'e3-d4', 'e3-f4', 'g3-f4', 'g3-h4']);
  });

  it('give the known number of games for each of the first six turns', slow, () => {
    assert.deepEqual(
      [1, 2, 3, 4, 5, 6].map((turns) => countGames(newGame(), turns)),
      [7, 49, 302, 1469, 7361, 36768],
    );
  });

  it('let men go only forward, and kings both ways', () => {
    assert.deepEqual(moves(position('d4', 'c3')), ['d4-c5', 'd4-e5']);
    assert.deepEqual(moves(position('D4', 'h8')), ['d4-c3', 'd4-c5', 'd4-e3', 'd4-e5']);
    assert.deepEqual(moves(position('D4', 'c3')), ['d4xb2']);
  });

  it('force a capture, and take the piece off', () => {
    const game = position('c3 g1', 'd4 h8');
    assert.deepEqual(moves(game), ['c3xe5']);
    assert.deepEqual(Object.keys(play(game, 'c3', 'e5').pieces).sort(), ['e5', 'g1', 'h8']);
  });

  it('allow no jump over a friend, onto a piece or off the board', () => {
    assert.deepEqual(moves(position('a1 b2', 'c3 d4 a3')), []);
    assert.deepEqual(moves(position('a1 b2', 'h8')), ['b2-a3', 'b2-c3']);
  });

  it('keep the turn with the one piece that can jump on', () => {
    const game = play(position('a1 g3', 'b2 d4 f4 h8'), 'a1', 'c3');
    assert.deepEqual([game.turn, moves(game)], ['black', ['c3xe5']]);
    assert.equal(play(game, 'c3', 'e5').turn, 'red');
  });

  it('crown a man on the far row, which ends its turn', () => {
    const game = play(position('b6', 'c7 e7'), 'b6', 'd8');
    assert.deepEqual([game.pieces.d8.king, game.turn], [true, 'red']);
    assert.equal(play(position('B6', 'c7 e7'), 'b6', 'd8').chain, 'd8');
    assert.equal(play(position('h2', 'b2', { turn: 'red' }), 'b2', 'a1').pieces.a1.king, true);
  });

  it('give the game to the side whose opponent has no piece, or no move', () => {
    assert.equal(outcome(newGame()), null);
    assert.equal(outcome(play(position('c3', 'd4'), 'c3', 'e5')), 'black');
    assert.equal(outcome(position('a1', 'b2 c3')), 'red');
  });

  it('call a draw when only kings have moved for too long', () => {
    const game = position('A1 g1', 'H8', { quietMoves: QUIET_LIMIT - 1 });
    const drawn = play(game, 'a1', 'b2');
    assert.deepEqual([outcome(drawn), moves(drawn)], ['draw', []]);
    assert.equal(outcome(play(game, 'g1', 'h2')), null);
  });

  it('refuse an illegal move', () => {
    for (const [from, to] of [
      ['c3', 'c4'],
      ['b6', 'a5'],
      ['d4', 'e5'],
    ])
      assert.throws(() => play(newGame(), from, to), RangeError);
  });

  it('bring any game to an end, and never change one in place', () => {
    const property = fc.property(fc.infiniteStream(fc.nat()), (choices) => {
      let game = newGame();
      while (!outcome(game)) {
        const options = legalMoves(game);
        const { from, to, captured } = options[choices.next().value % options.length];
        const before = structuredClone(game);
        const next = play(game, from, to);
        assert.deepEqual(game, before);
        assert.equal(Object.keys(next.pieces).length, Object.keys(game.pieces).length - (captured ? 1 : 0));
        game = next;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });
});
