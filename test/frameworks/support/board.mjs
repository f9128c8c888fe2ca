import { drag, pointIn } from '../../support/pages.mjs';

// `pierce/` also looks inside the Lit board's shadow root.
export const card = (id) => `pierce/:is([draggable-id="${id}"], [data-draggable-id="${id}"])`;
export const zone = (id) => `pierce/[dropzone-id="${id}"]`;

/** Each zone's card ids, as the DOM has them. */
export const shownLists = (page) =>
  page.evaluate(() =>
    Object.fromEntries(
      [...window.boardRoot().querySelectorAll('dnd-droppable, [data-dropzone-id]')].map((element) => [
        element.dropzoneId ?? element.dataset.dropzoneId,
        [...element.children].map((item) => Number(item.draggableId ?? item.dataset.draggableId)),
      ]),
    ),
  );

/** Each zone's card ids, as the app's state has them. */
export async function storedLists(page) {
  const lists = JSON.parse(await page.$eval('pierce/pre', (element) => element.textContent));
  return Object.fromEntries(Object.entries(lists).map(([name, cards]) => [name, cards.map(({ id }) => id)]));
}

export const focusedCard = (page) => page.evaluate(() => window.boardRoot().activeElement?.draggableId);

export const dragBelow = async (page, id, other) =>
  drag(page, card(id), await pointIn(page, card(other), 0.5, 0.9));
