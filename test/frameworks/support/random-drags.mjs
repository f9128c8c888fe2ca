import assert from 'node:assert/strict';
import { moveTo, pickUp, pointIn, press, settled } from '../../support/pages.mjs';
import { card, shownLists, storedLists, zone } from './board.mjs';

/** Park and Miller's generator, for numbers from 0 up to 1. */
function seeded(seed) {
  return () => (seed = (seed * 48271) % 0x7fffffff) / 0x7fffffff;
}

const outside = { x: 1100, y: 400 };

/**
 * Drags cards at random, and after each drag compares the DOM and the app's state with lists kept here.
 * Some drags end outside or by Escape. Returns how many ended in each way.
 */
export async function dragAtRandom(page, { count, seed }) {
  const random = seeded(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const lists = await storedLists(page);
  const endings = {};
  await page.evaluate(() =>
    addEventListener('droppable:stop', ({ detail: { reason, destination } }) => {
      window.lastStop = { reason, destination };
    }),
  );

  for (let number = 1; number <= count; number++) {
    const id = pick(Object.values(lists).flat());
    const source = Object.keys(lists).find((name) => lists[name].includes(id));
    const target = pick(Object.keys(lists));
    const plan = pick(['outside', 'cancelled', ...Array(12).fill('drop')]);
    const step = `drag ${number} of seed ${seed}: card ${id}, ${plan}, ${target}`;

    await pickUp(page, card(id));
    await moveTo(page, await pointIn(page, zone(target), 0.5, 0.1 + 0.8 * random()));
    if (plan === 'outside') await moveTo(page, outside);
    if (plan === 'cancelled') await press(page, 'Escape');
    await page.mouse.up();
    await settled(page);

    const { reason, destination } = await page.evaluate(() => window.lastStop);
    if (plan !== 'drop') assert.equal(reason, plan, step);
    else if (reason) assert.deepEqual([reason, source], ['unchanged', target], step);
    else {
      lists[source].splice(lists[source].indexOf(id), 1);
      lists[target].splice(destination.index, 0, id);
    }
    assert.deepEqual(await storedLists(page), lists, step);
    assert.deepEqual(await shownLists(page), lists, step);
    const ending = reason ?? (source === target ? 'sorted' : 'moved');
    endings[ending] = (endings[ending] ?? 0) + 1;
  }
  return endings;
}
