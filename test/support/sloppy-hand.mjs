import { frame, settled } from './pages.mjs';

/** Numbers from 0 up to 1, the same ones for the same seed. */
export function seededRandom(seed) {
  const next = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  // The first few follow the seed closely.
  for (let count = 0; count < 3; count++) next();
  return next;
}

const STEPS = 5;

/** Moves along an arc that bulges to one side by `bend` of its length. */
async function sweep(page, from, to, bend) {
  const [across, down] = [to.x - from.x, to.y - from.y];
  for (let step = 1; step <= STEPS; step++) {
    const share = step / STEPS;
    const aside = bend * Math.sin(share * Math.PI);
    await page.mouse.move(from.x + across * share - down * aside, from.y + down * share + across * aside);
  }
  await frame(page);
}

/**
 * Drags as a hurried person does: from any point of `grip`, along a curve, past the goal and back, and lets go up to
 * `miss` pixels off. `goal(start)` gives the point that is meant, and is asked again as the hand turns back.
 */
export async function sloppyDrag(page, random, { grip, goal, miss = { x: 20, y: 20 } }) {
  const between = (low, high) => low + random() * (high - low);
  const start = { x: grip.x + between(2, grip.width - 2), y: grip.y + between(2, grip.height - 2) };
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();

  const first = await goal(start);
  const further = between(5, 40) / Math.hypot(first.x - start.x, first.y - start.y);
  const overshoot = {
    x: first.x + (first.x - start.x) * further,
    y: first.y + (first.y - start.y) * further,
  };
  await sweep(page, start, overshoot, between(-0.25, 0.25));

  const { x, y } = await goal(start);
  const [angle, reach] = [between(0, 2 * Math.PI), Math.sqrt(random())];
  await page.mouse.move(x + Math.cos(angle) * reach * miss.x, y + Math.sin(angle) * reach * miss.y, {
    steps: 2,
  });
  await page.mouse.up();
  await settled(page);
}
