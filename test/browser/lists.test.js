import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { applyDrop, revertDrop } from '../../src/index.ts';
import { $, at, heard, lastDetail, mount, numbered, stopped, zone } from '../support/board.js';
import { describeSlow, mouse } from '../support/input.js';

const ZONES = ['p', 'q', 'r'];

/** The grabbed item is always in `p`, which has enough items for each case to be a change. */
const cases = (many) =>
  fc.record({
    sizes: fc.tuple(fc.integer({ min: 4, max: 6 }), fc.integer({ min: 1, max: 4 }), fc.nat(3)),
    grabbed: fc.nat(),
    company: many ? fc.array(fc.nat(), { minLength: 1, maxLength: 2 }) : fc.constant([]),
    target: fc.nat(),
    down: fc.constantFrom(0.25, 0.75),
  });

const EFFECTS = {
  move: { attributes: () => '', targets: /./ },
  copy: { attributes: (id) => (id === 'p' ? 'copy' : ''), targets: /^[qr]/ },
  swap: { attributes: () => 'swap', targets: /\d/ },
};

const pick = (all, number) => all[number % all.length];

/** Mounts a board and makes one drag on it by mouse. Returns the order before and after, and the drop if any. */
async function play(effect, { sizes, grabbed, company, target, down }) {
  const { attributes, targets } = EFFECTS[effect];
  document.querySelector('main')?.remove();
  heard.events.length = 0;
  const context = await mount(
    ZONES.map((id, number) => zone(id, numbered(id, sizes[number]), attributes(id))).join(''),
    { attributes: 'multiple style="--dnd-duration: 0s"' },
  );
  const before = context.order;
  const all = Object.values(before).flat();
  const id = pick(before.p, grabbed);
  const others = (effect === 'copy' ? before.p : all).filter((each) => each !== id);
  const carried = [id, ...company.map((number) => pick(others, number))];
  const places = [...all, ...ZONES].filter((each) => targets.test(each) && !carried.includes(each));
  const place = pick(places, target);
  context.selection = carried;

  const from = at(id);
  await mouse.move(from);
  await mouse.down();
  await mouse.move({ x: from.x + 6, y: from.y });
  await mouse.move(at(place, 0.5, ZONES.includes(place) ? 0.95 : down));
  await mouse.up();
  await stopped();
  expect(lastDetail('start').draggableIds).to.have.members([...new Set(carried)]);
  return { before, after: context.order, detail: lastDetail('dropped') };
}

const asRecords = (order) =>
  Object.fromEntries(Object.entries(order).map(([name, ids]) => [name, ids.map((id) => ({ id }))]));

describeSlow('applyDrop and revertDrop', () => {
  for (const effect of Object.keys(EFFECTS)) {
    for (const many of [false, true]) {
      it(`follow the DOM through a ${effect} of ${many ? 'several items' : 'one item'}`, async function () {
        this.timeout(120_000);
        const property = fc.asyncProperty(cases(many), async (each) => {
          const { before, after, detail } = await play(effect, each);
          // A move that ends at the item's own place is no drop, and does not count as a run.
          fc.pre(effect !== 'move' || lastDetail('returned')?.reason !== 'unchanged');
          expect(detail.effect).to.equal(effect);
          expect(after).not.to.eql(before);
          expect(applyDrop(before, detail)).to.eql(after);
          expect(applyDrop(asRecords(before), detail)).to.eql(asRecords(after));
          expect(revertDrop(after, detail)).to.eql(before);

          // An app that goes by `destination` alone finds the items there too.
          const { dropzoneId, index } = detail.destination;
          const landed = after[dropzoneId].slice(index, index + detail.draggableIds.length);
          expect(landed.map((id) => $(id).textContent)).to.eql(detail.draggableIds);
        });
        await fc.assert(property, {
          seed: 8,
          numRuns: 10,
          maxSkipsPerRun: 1,
          endOnFailure: true,
          includeErrorInReport: true,
        });
      });
    }
  }
});
