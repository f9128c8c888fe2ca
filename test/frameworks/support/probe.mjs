import { moveTo, pointIn } from '../../support/pages.mjs';

export const plain = (id) => `[data-draggable-id="${id}"]`;

export const boxOf = async (page, selector) => (await page.waitForSelector(selector)).boundingBox();

export const stylesOf = (page, selector, ...names) =>
  page.$eval(selector, (element, names) => names.map((name) => getComputedStyle(element)[name]), names);

export const isDragging = (page) => page.$eval('dnd-context', (context) => context.isDragging);

export const focusedId = (page) => page.evaluate(() => document.activeElement.dataset.draggableId);

/** Whether an element, or something in it, is what is painted at a point of its box. */
export const isOnTop = async (page, selector, across, down) =>
  page.$eval(
    selector,
    (element, { x, y }) => element.contains(document.elementFromPoint(x, y)),
    await pointIn(page, selector, across, down),
  );

/** Presses at a point of an element and moves sideways. The button stays down. */
export async function pull(page, selector, by, across) {
  const { x, y } = await pointIn(page, selector, across);
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (const share of [0.5, 1]) await moveTo(page, { x: x + by * share, y });
}
