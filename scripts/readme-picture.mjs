// Takes docs/drag.png: the kanban demo in the middle of a real drag. Run `npm run build` first.
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { launchOptions } from './browsers.mjs';
import { serveDemo } from './demo-server.mjs';
import { root } from './run.mjs';

const MARGIN = 20;

/** Screenshots leave the pointer out. */
function drawPointer({ x, y }) {
  const pointer = Object.assign(document.createElement('div'), { popover: 'manual' });
  pointer.style.cssText = `inset: ${y}px auto auto ${x}px; padding: 0; border: 0; background: none; pointer-events: none`;
  pointer.innerHTML = `<svg width="16" height="24">
    <path d="M1 1v18l4.5-4 3 7 3-1.3-3-6.7H14z" stroke="#fff" stroke-width="1.3" stroke-linejoin="round" />
  </svg>`;
  document.body.append(pointer);
  pointer.showPopover();
}

const [browser, server] = await Promise.all([puppeteer.launch(launchOptions()), serveDemo()]);
try {
  const page = await browser.newPage();
  const boxOf = async (selector) => (await page.$(selector)).boundingBox();
  await page.setViewport({ width: 820, height: 800, deviceScaleFactor: 2 });
  await page.goto(`${server.origin}/demo/kanban.html`);

  const board = await boxOf('dnd-context');
  const card = await boxOf('[draggable-id=empty]');
  const target = await boxOf('[draggable-id=avatars]');
  const pointer = { x: target.x + 195, y: target.y + 54 };
  await page.mouse.move(card.x + 165, card.y + 40);
  await page.mouse.down();
  await page.mouse.move(pointer.x, pointer.y - 40, { steps: 10 });
  await page.mouse.move(pointer.x, pointer.y, { steps: 4 });
  await page.waitForSelector('[dropzone-id=doing]:state(over)');
  await page.waitForFunction(() =>
    document.getAnimations().every(({ playState }) => playState !== 'running'),
  );
  await page.evaluate(drawPointer, pointer);

  const clip = {
    x: board.x - MARGIN,
    y: board.y - MARGIN,
    width: board.width + 2 * MARGIN,
    height: board.height + 1.5 * MARGIN,
  };
  await page.screenshot({ path: join(root, 'docs/drag.png'), clip, captureBeyondViewport: false });
} finally {
  await Promise.all([browser.close(), server.stop()]);
}
