import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { fromFlowSpace } from '../../dist/geometry/flow.js';
import { startCells } from '../../dist/geometry/grid.js';
import { gapsAt, open } from '../../dist/geometry/list.js';
import { scrollSpeed } from '../../dist/geometry/scroll-speed.js';
import { positionAtPointer, positionNearItem } from '../../dist/targeting/choose-position.js';
import { chooseZone, mostOverlapped } from '../../dist/targeting/choose-zone.js';
import { TremorFilter } from '../../dist/targeting/tremor-filter.js';

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 12, numRuns: 400 });
const integer = (min, max) => fc.integer({ min, max });
const middle = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });
const away = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** Lays out sizes as CSS would, with none of the kit's code. */
function layOut(sizes, room, spacing) {
  let [x, y] = [0, 0];
  return sizes.map(({ width, height }) => {
    if (x && x + width > room) [x, y] = [0, y + height + spacing];
    const box = { x, y, width, height };
    x += width + spacing;
    return box;
  });
}

/** A list in any direction, one of whose items is held. */
const scenes = fc
  .record({
    kind: fc.constantFrom('single', 'cells', 'lines'),
    axis: fc.constantFrom('x', 'y'),
    signs: fc.record({ x: fc.constantFrom(1, -1), y: fc.constantFrom(1, -1) }),
    widths: fc.array(integer(16, 300), { minLength: 2, maxLength: 14 }),
    height: integer(16, 120),
    room: integer(300, 900),
    spacing: integer(0, 20),
    held: fc.nat(),
  })
  .map(({ kind, axis, signs, widths, height, spacing, ...rest }) => {
    const flow = { axis, signs, wraps: kind !== 'single' };
    const room = flow.wraps ? rest.room : 1e6;
    const others = widths.map((width) => ({ width: kind === 'cells' ? widths[0] : width, height }));
    const [size] = others.splice(rest.held % others.length, 1);
    const boxes = layOut(others, room, spacing);
    const list = {
      kind,
      boxes,
      room: { x: 0, y: 0, width: room, height: 0 },
      spacing: { x: spacing, y: spacing },
    };
    const indexes = widths.map((_, index) => index);
    const gaps = gapsAt(
      list,
      indexes.map((at) => ({ position: at, at })),
      size,
    );
    const onScreen = (point) =>
      fromFlowSpace(flow, { ...size, x: point.x - size.width / 2, y: point.y - height / 2 });
    const after = (index) => layOut(others.toSpliced(index, 0, size), room, spacing);
    const last = after(others.length).at(-1);
    return {
      ...{ flow, list, size, others, spacing, indexes, gaps, after },
      /** A point among the items, from two fractions. */
      pointAt: ([across, down]) => ({
        x: across * Math.max(...after(others.length).map(({ x, width }) => x + width)),
        y: down * (last.y + height),
      }),
      /** The index for the item when its centre is at a point. */
      indexAt: (point) => positionNearItem(flow, gaps, onScreen(point)),
    };
  });

const fraction = integer(0, 1000).map((each) => each / 1000);
const paths = fc.array(fc.tuple(fraction, fraction), { minLength: 1, maxLength: 12 });
const tremors = fc.array(fc.record({ x: integer(-3, 3), y: integer(-3, 3) }), {
  minLength: 4,
  maxLength: 12,
});

function follower(choose) {
  const filter = new TremorFilter(Object.is);
  return (point) => filter.choose(point, () => choose(point));
}

describe("targeting in an item's own list", () => {
  it('lands the item where the gap was shown, and moves nothing else', () =>
    check(scenes, paths, ({ list, size, after, pointAt, indexAt }, path) => {
      const index = path.map(pointAt).map(follower(indexAt)).at(-1);
      const { gap, boxes } = open(list, index, size);
      assert.deepEqual(boxes.toSpliced(index, 0, gap).map(middle), after(index).map(middle));
    }));

  it('keeps the gap within half a neighbour of the item, give or take a tremor', () =>
    check(scenes, paths, ({ list, others, spacing, indexes, after, pointAt, indexAt }, path) => {
      fc.pre(list.kind === 'single');
      const follow = follower(indexAt);
      const gapAt = (index) => middle(after(index)[index]).x;
      for (const point of path.map(pointAt)) {
        const index = follow(point);
        const offset = Math.max(gapAt(0), Math.min(gapAt(indexes.at(-1)), point.x)) - gapAt(index);
        const neighbour = others[offset < 0 ? index - 1 : index];
        assert.ok(Math.abs(offset) <= (neighbour ? neighbour.width + spacing : 0) / 2 + 6);
      }
    }));

  it('has no gap nearer than the one that it shows, among wrapped items too', () =>
    check(scenes, paths, ({ list, indexes, after, pointAt, indexAt }, path) => {
      const gaps = indexes.map((index) => middle(after(index)[index]));
      for (const point of path.map(pointAt)) {
        const index = indexAt(point);
        // An index whose gap wraps along with the next one's is taken on the sibling that it pushes on.
        const isShared = gaps[index + 1] && !away(gaps[index], gaps[index + 1]);
        const shown = away(isShared ? middle(list.boxes[index]) : gaps[index], point);
        assert.ok(gaps.every((gap) => shown <= away(gap, point) + 1e-6));
      }
    }));

  it('flips nothing under a still or trembling pointer', () =>
    check(scenes, paths, tremors, ({ pointAt, indexAt }, path, tremor) => {
      const points = path.map(pointAt);
      const rest = points.at(-1);
      fc.pre(points.slice(0, -1).every((point) => away(point, rest) > 9));
      const follow = follower(indexAt);
      const index = points.map(follow).at(-1);
      for (const { x, y } of [{ x: 0, y: 0 }, ...tremor])
        assert.equal(follow({ x: rest.x + x, y: rest.y + y }), index);
    }));

  it('never swings back for a pointer that creeps up to a border and trembles there', () =>
    check(scenes, integer(-6, 6), tremors, ({ list, gaps, indexAt }, past, tremor) => {
      fc.pre(list.kind === 'single');
      const follow = follower(indexAt);
      const [first, second] = gaps.map(({ rect }) => middle(rect));
      const rest = Math.round((first.x + second.x) / 2) + past;
      const seen = [];
      for (let x = rest - 10; x <= rest; x++) seen.push(follow({ x, y: 0 }));
      for (const { x, y } of tremor) seen.push(follow({ x: rest + x, y }));
      assert.deepEqual(
        seen,
        seen.toSorted((a, b) => a - b),
      );
    }));

  it('can reach each index', () =>
    check(scenes, ({ indexes, gaps, indexAt }) => {
      assert.deepEqual(gaps.map(({ rect }) => middle(rect)).map(indexAt), indexes);
    }));
});

describe('targeting in another list', () => {
  const shownWith = ({ flow, list, size, indexes }, at) => {
    const { gap, boxes } = at === undefined ? list : open(list, at, size);
    return { flow, kind: list.kind, boxes, positions: indexes, gap: gap && { position: at, at, rect: gap } };
  };
  const onScreen = ({ flow }, point) => fromFlowSpace(flow, { ...point, width: 0, height: 0 });

  it('goes by the halves of the item under the pointer', () =>
    check(scenes, (scene) => {
      scene.list.boxes.forEach((box, number) => {
        const sides = [0.1, 0.9].map((share) =>
          onScreen(scene, { ...middle(box), x: box.x + box.width * share }),
        );
        assert.deepEqual(
          sides.map((point) => positionAtPointer(shownWith(scene), point)),
          [number, number + 1],
        );
      });
    }));

  it('gives the same answer once the gap has opened in a row or a column', () =>
    check(scenes, paths, (scene, path) => {
      fc.pre(scene.list.kind === 'single');
      let index;
      for (const point of path.map((each) => onScreen(scene, scene.pointAt(each)))) {
        index = positionAtPointer(shownWith(scene, index), point);
        assert.equal(positionAtPointer(shownWith(scene, index), point), index);
      }
    }));
});

describe('choosing a zone', () => {
  const box = (zone, x, width, outer = []) => ({ zone, rect: { x, y: 0, width, height: 100 }, outer });
  const boxes = [box('left', 0, 100), box('right', 140, 100), box('bin', 400, 100), box('shut', 240, 100)];
  const rules = {
    accepts: (zone) => zone !== 'shut',
    hasMargin: (zone) => zone !== 'bin',
    tolerance: 32,
    surroundsSource: () => false,
  };
  const at = (x, hit = [], changes = {}, scrolled) =>
    chooseZone({ ...rules, ...changes }, { x, y: 50 }, hit, () => boxes, scrolled);

  it('takes the nearest within the tolerance, but for a bin', () =>
    assert.deepEqual(
      [at(-32), at(-33), at(115), at(125), at(395)],
      ['left', undefined, 'left', 'right', undefined],
    ));

  it('lets a zone under the pointer refuse', () => assert.equal(at(245, ['shut']), undefined));

  it('keeps the zone that is being scrolled, unless it is strict', () =>
    assert.deepEqual([at(135, [], {}, 'left'), at(135, [], { tolerance: 0 }, 'left')], ['left', undefined]));

  it('counts an overlap with a nested zone for that one alone', () => {
    const nested = [box('outer', 0, 300), box('inner', 100, 100, ['outer'])];
    const over = (x) => mostOverlapped(nested, { x, y: 0, width: 100, height: 40 });
    assert.deepEqual([over(40), over(60), over(400)], [['outer'], ['inner', 'outer'], []]);
  });
});

describe("a grid's auto-placement", () => {
  const area = (columns, rows = 1, start) => ({ x: { span: columns, start }, y: { span: rows } });

  it('goes round a span', () =>
    assert.deepEqual(
      startCells([area(2, 2), area(1), area(1), area(1)], area(1), 4, false),
      [0, 2, 3, 6, 7],
    ));

  it('leaves a hole behind, which only dense flow fills', () => {
    const areas = [area(2), area(2)];
    assert.deepEqual(startCells(areas, area(1), 3, false), [0, 2, 5]);
    assert.deepEqual(startCells(areas, area(1), 3, true), [0, 2, 2]);
  });

  it('fits a span that is wider than the grid, or starts beyond it', () =>
    assert.deepEqual(startCells([area(9), area(1, 1, 7)], area(1), 3, false), [0, 3, 6]));
});

describe("auto-scroll's speed", () => {
  function secondsFor(range, depth, goal = range) {
    let [time, travelled] = [0, 0];
    for (; travelled < goal; time += 0.01)
      travelled += scrollSpeed(900, { depth, scrolling: time, held: time, range }) / 100;
    return time;
  }

  it('passes 2,000 rows within 15 s, anywhere in the outer 20 px, and under 20 of them in the first second', () => {
    for (const depth of [1, 1 - 20 / 56]) assert.ok(secondsFor(96_000, depth) < 15);
    assert.ok(secondsFor(96_000, 1, 20 * 48) > 1);
  });

  it('gathers no speed in a short list', () =>
    assert.equal(scrollSpeed(900, { depth: 1, scrolling: 9, held: 9, range: 2000 }), 900));
});
