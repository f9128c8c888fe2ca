import { applyDrop, revertDrop } from 'dnd-elements/pure';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';

function frozen(value) {
  if (typeof value === 'object' && value) Object.values(value).forEach(frozen);
  return Object.freeze(value);
}

const words = (text) => text.split(' ').filter(Boolean);

/** `place('todo 1')` */
const place = (text) => ({ dropzoneId: words(text)[0], index: Number(words(text)[1]) });

/** A drop as an app would write it by hand. The first id is the grabbed item. */
const drop = (ids, from, to, effect = 'move', more = {}) =>
  frozen({
    draggableId: words(ids)[0],
    draggableIds: words(ids),
    source: place(from),
    destination: to && place(to),
    effect,
    ...more,
  });

/** A copy as the kit reports it, with the fresh id in `changes`. */
const copyOf = (original, id, from, to) =>
  drop(original, from, to, 'copy', { changes: [{ id, copyOf: original, from: null, to: place(to) }] });

// Frozen, so that each test also fails if its input is written to.
const listsOf = (todo, done) => frozen({ todo: words(todo), done: words(done) });
const board = listsOf('a b c d', 'x y');

describe('applyDrop and revertDrop', () => {
  const examples = [
    ['move an item down its list', drop('a', 'todo 0', 'todo 2'), 'b c a d', 'x y'],
    ['move an item up its list', drop('d', 'todo 3', 'todo 0'), 'd a b c', 'x y'],
    ['move an item to another list', drop('b', 'todo 1', 'done 1'), 'a c d', 'x b y'],
    ['put an item last when its index is past the end', drop('b', 'todo 1', 'done 9'), 'a c d', 'x y b'],
    ['gather items that lie apart', drop('a c', 'todo 0', 'todo 1'), 'b a c d', 'x y'],
    ['gather items from several lists', drop('a d y', 'todo 0', 'done 0'), 'b c', 'a d y x'],
    ['copy an item', copyOf('b', 'b2', 'todo 1', 'done 2'), 'a b c d', 'x y b2'],
    ['copy several under their own ids', drop('a c', 'todo 0', 'done 1', 'copy'), 'a b c d', 'x a c y'],
    ['swap within a list', drop('a', 'todo 0', 'todo 2', 'swap'), 'c b a d', 'x y'],
    ['swap between lists', drop('b', 'todo 1', 'done 0', 'swap'), 'a x c d', 'b y'],
    ['swap several for one', drop('b d', 'todo 1', 'done 1', 'swap'), 'a y c', 'x b d'],
    ['remove an item whose destination is not a list', drop('b', 'todo 1', 'bin 0'), 'a c d', 'x y'],
    ['remove several in that way', drop('a c x', 'todo 0', 'bin 0'), 'b d', 'y'],
    ['take no inherited property for a list', drop('b', 'todo 1', 'constructor 0'), 'a c d', 'x y'],
    ['change nothing without a destination', drop('a', 'todo 0', null), 'a b c d', 'x y'],
    ['change nothing for an id that no list holds', drop('z', 'todo 0', 'done 0'), 'a b c d', 'x y'],
  ];
  for (const [name, detail, todo, done] of examples) {
    it(name, () => {
      const after = frozen(applyDrop(board, detail));
      assert.deepEqual(after, listsOf(todo, done));
      assert.deepEqual(revertDrop(after, detail), board);
    });
  }

  it('match numbers with their strings, and keep them numbers', () => {
    const detail = drop('2', 'todo 1', 'done 0');
    assert.deepEqual(applyDrop({ todo: [1, 2], done: [] }, detail), { todo: [1], done: [2] });
    assert.deepEqual(revertDrop({ todo: [], done: [{ id: 2 }] }, detail), { todo: [{ id: 2 }], done: [] });
  });

  it('read ids through getId', () => {
    const lists = frozen({ todo: [{ key: 7, id: 'other' }], done: [] });
    const detail = drop('7', 'todo 0', 'done 0');
    const getId = ({ key }) => key;
    const after = applyDrop(lists, detail, getId);
    assert.deepEqual(after, { todo: [], done: lists.todo });
    assert.deepEqual(revertDrop(after, detail, getId), lists);
  });

  it('throw for a value with no id, and say what to do', () => {
    for (const helper of [applyDrop, revertDrop]) {
      for (const value of [{ title: 'No id' }, null, undefined, true]) {
        assert.throws(() => helper({ todo: [value] }, drop('a', 'todo 0', 'todo 1')), {
          name: 'TypeError',
          message: /Pass getId/,
        });
      }
    }
  });
});

describe('applyDrop', () => {
  it('returns new arrays that hold the same values', () => {
    const lists = { todo: [{ id: 'a' }], done: [] };
    const after = applyDrop(lists, drop('a', 'todo 0', 'done 0'));
    assert.deepEqual(lists, { todo: [{ id: 'a' }], done: [] });
    assert.equal(after.done[0], lists.todo[0]);
  });

  it('finds an item by its id when the lists have changed since the drag began', () => {
    const after = applyDrop(listsOf('b', 'x a'), drop('a', 'todo 0', 'todo 1'));
    assert.deepEqual(after, listsOf('b a', 'x'));
  });

  it('takes an id that two lists hold from the source', () => {
    const after = applyDrop(listsOf('a b', 'x a'), drop('a', 'done 1', 'done 0'));
    assert.deepEqual(after, listsOf('a b', 'a x'));
  });

  it('puts the fresh id of a copy in the property that getId reads', () => {
    const copied = (value, getId) =>
      applyDrop(frozen({ todo: [value], done: [] }), copyOf('a', 'a2', 'todo 0', 'done 0'), getId).done;
    assert.deepEqual(copied({ title: 'a', id: 'a' }), [{ title: 'a', id: 'a2' }]);
    assert.deepEqual(
      copied({ id: 1, key: 'a' }, ({ key }) => key),
      [{ id: 1, key: 'a2' }],
    );
  });

  it('needs a function to make a copy whose id lies deeper', () => {
    const lists = frozen({ todo: [{ meta: { key: 'a' } }], done: [] });
    const detail = copyOf('a', 'a2', 'todo 0', 'done 0');
    const getId = ({ meta }) => meta.key;
    assert.throws(() => applyDrop(lists, detail, getId), { name: 'TypeError', message: /Pass copy/ });
    const { done } = applyDrop(lists, detail, getId, (original, key) => ({ original, meta: { key } }));
    assert.deepEqual(done, [{ original: lists.todo[0], meta: { key: 'a2' } }]);
  });
});

describe('revertDrop', () => {
  it('keeps what the app has added since the drop', () => {
    const detail = drop('b', 'todo 1', 'done 0');
    applyDrop(board, detail);
    assert.deepEqual(revertDrop(listsOf('a c d', 'new b x y'), detail), listsOf('a b c d', 'new x y'));
  });

  it('does not bring back what the app has deleted since the drop', () => {
    const detail = drop('a b', 'todo 0', 'done 0');
    applyDrop(board, detail);
    assert.deepEqual(revertDrop(listsOf('c d', 'a x y'), detail), listsOf('a c d', 'x y'));
  });

  it("brings a removed value back for a later event's detail of the same drag", () => {
    const lists = frozen({ todo: [{ id: 'a', title: 'Kept' }] });
    const detail = drop('a', 'todo 0', 'bin 0');
    assert.deepEqual(revertDrop(applyDrop(lists, detail), { ...detail, reason: 'rejected' }), lists);
  });

  it('undoes a move or a swap that applyDrop never saw', () => {
    assert.deepEqual(revertDrop(listsOf('a d', 'x y b c'), drop('b c', 'todo 1', 'done 2')), board);
    assert.deepEqual(revertDrop(listsOf('a x c d', 'b y'), drop('b', 'todo 1', 'done 0', 'swap')), board);
  });
});
