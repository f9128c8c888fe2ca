import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { orderOf, usePages } from '../support/pages.mjs';
import { seededRandom, sloppyDrag } from '../support/sloppy-hand.mjs';
import { slow } from '../support/slow.mjs';

const isFile = (id) => id.includes('.');

const demos = {
  kanban: { allows: ({ zone, others }) => zone !== 'bin' && (zone !== 'doing' || others.length < 3) },
  photos: {},
  table: { grip: 'dnd-handle', zones: ['roadmap'] },
  handles: { grip: 'dnd-handle' },
  // Next to a folder's edge, a few pixels rightly mean another level.
  tree: {
    allows: ({ id, others, index, from }) =>
      isFile(id) &&
      (from < 0 ? [others[index - 1], others[index]] : [others[index - Number(index > from)]]).every(
        (each) => each && isFile(each),
      ),
  },
};

/** An item's box, or that of something inside it. Items with no id of their own are found by their place. */
const boxOf = (page, id, inner) =>
  page.evaluate(
    (id, inner) => {
      const ids = Object.values(document.querySelector('dnd-context').order).flat();
      const item =
        document.querySelector(`[draggable-id="${id}"], [data-draggable-id="${id}"]`) ??
        document.querySelectorAll('dnd-draggable')[ids.indexOf(id)];
      return (inner ? item.querySelector(inner) : item).getBoundingClientRect().toJSON();
    },
    id,
    inner,
  );

/** Every move of an item to another place. `others` are the items that it goes among. */
const movesIn = (order) =>
  Object.values(order)
    .flat()
    .flatMap((id) =>
      Object.entries(order).flatMap(([zone, ids]) => {
        const [from, others] = [ids.indexOf(id), ids.filter((each) => each !== id)];
        return [...others, undefined].flatMap((_, index) =>
          index === from ? [] : { id, zone, others, index, from },
        );
      }),
    );

/** In its own list, people put the item where it is to lie. */
async function ownPlace(page, { id, others, index, from }) {
  const [own, sibling] = [await boxOf(page, id), await boxOf(page, others[index - Number(index > from)])];
  const y = index > from ? sibling.bottom - own.height : sibling.y;
  return (start) => ({ x: start.x + sibling.x - own.x, y: start.y + y - own.y });
}

/** In another, they point between its neighbours as they see them then. */
const otherPlace =
  (page, { zone, others, index }) =>
  async () => {
    const [previous, next] = await Promise.all(
      [others[index - 1], others[index]].map((id) => id && boxOf(page, id)),
    );
    const { x, y, width } =
      previous ?? next ?? (await (await page.$(`[dropzone-id="${zone}"]`)).boundingBox());
    return {
      x: x + width / 2,
      y: ((previous?.bottom ?? next?.y ?? y) + (next?.y ?? previous?.bottom ?? y)) / 2,
    };
  };

describe('a sloppy hand', () => {
  const open = usePages();

  for (const [name, { grip, zones, allows = () => true }] of Object.entries(demos)) {
    it(`makes the move that it means in the ${name} demo, 50 times`, slow, async () => {
      const page = await open(`/demo/${name}.html`, { width: 1200, height: 1200 });
      await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
      await page.waitForSelector('dnd-draggable, [data-draggable-id]');
      const random = seededRandom(12);
      for (let number = 0; number < 50; number++) {
        const order = await orderOf(page);
        const moves = movesIn(zones ? Object.fromEntries(zones.map((id) => [id, order[id]])) : order).filter(
          allows,
        );
        const move = moves[Math.floor(random() * moves.length)];
        const { id, zone, others, index, from } = move;
        const { height } = await boxOf(page, id);
        await sloppyDrag(page, random, {
          grip: await boxOf(page, id, grip),
          goal: from < 0 ? otherPlace(page, move) : await ownPlace(page, move),
          // Beyond half a row, less a tremor, the item is nearer to another place than to the one meant.
          miss: { x: 20, y: Math.min(20, height / 2 - 4) },
        });
        assert.deepEqual((await orderOf(page))[zone], others.toSpliced(index, 0, id), `Try ${number}: ${id}`);
      }
    });
  }
});
