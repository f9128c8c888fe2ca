import { expect } from '@open-wc/testing';
import '../../src/files.ts';
import { press } from '../support/input.js';
import { $, above, atRest, items, mountPage, moveTo, part, pickUp, zone } from '../support/board.js';

const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });

/** The relative luminance of some colours, each painted over the one before. */
function luminanceOf(colors) {
  for (const color of colors) {
    canvas.fillStyle = color;
    canvas.fillRect(0, 0, 1, 1);
  }
  const [red, green, blue] = [...canvas.getImageData(0, 0, 1, 1).data].map((byte) =>
    byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

const backgrounds = (...elements) => elements.map((each) => getComputedStyle(each).backgroundColor);

/** Holds a line's colour against what lies around its element. `behind` is outermost first. */
function expectContrast(name, element, behind, property = 'borderTopColor') {
  const style = getComputedStyle(element);
  const around = backgrounds($('page'), ...behind);
  const line = luminanceOf([...around, ...backgrounds(element), style[property]]);
  const [darker, lighter] = [line, luminanceOf(around)].sort((a, b) => a - b);
  expect(parseFloat(style[property.replace('Color', 'Width')]), `${name}'s width`).to.be.above(0);
  expect((lighter + 0.05) / (darker + 0.05), name).to.be.at.least(3);
}

for (const scheme of ['light', 'dark']) {
  describe(`default lines in the ${scheme} scheme`, () => {
    const mountIn = (content) =>
      mountPage(
        `<div id="page">${content}</div>`,
        `#page { color-scheme: ${scheme}; color: CanvasText; background: Canvas }`,
      );

    it('stand out around items, and mark focus and selection', async () => {
      await mountIn(
        `<dnd-context multiple>${zone('todo', items('a b') + items('c', 'selected'))}</dnd-context>`,
      );
      await press('Tab');
      expectContrast('the focus ring', $('a'), [$('todo')], 'outlineColor');
      expectContrast('an item', $('b'), [$('todo')]);
      expectContrast('a selected item', $('c'), [$('todo')]);
    });

    for (const indicator of ['gap', 'line']) {
      it(`mark the zones and the ${indicator} of a drag`, async () => {
        await mountIn(
          `<dnd-context>${zone('todo', 'a') + zone('done', 'x', `indicator="${indicator}"`)}</dnd-context>`,
        );
        await pickUp('a');
        await moveTo(above('x'));
        await atRest();
        expectContrast('an accepting zone', part('todo', 'zone'), [$('todo')]);
        expectContrast('the zone under the drag', part('done', 'zone'), [$('done')]);
        expectContrast('the placeholder', part('done', 'placeholder'), [$('done'), part('done', 'zone')]);
      });
    }

    it('stand out around a file drop and its button', async () => {
      await mountIn('<dnd-file-drop id="drop"></dnd-file-drop>');
      for (const name of ['zone', 'button']) expectContrast(name, part('drop', name), []);
    });
  });
}
