// Films docs/drag.png: real drags in the kanban demo, by mouse and by keyboard. Run `npm run build` first.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { animatedPng } from './animated-png.mjs';
import { launchOptions } from './browsers.mjs';
import { serveDemo } from './demo-server.mjs';
import { root } from './run.mjs';

const MARGIN = 20;
const FRAME = 33;

/** Screenshots leave out the pointer and the keys, so the page draws them. The board keeps its height. */
function setStage({ x, y, width, height }) {
  const overlay = (id, style, innerHTML = '') => {
    const element = Object.assign(document.createElement('div'), { id, popover: 'manual', innerHTML });
    element.style.cssText = `margin: 0; padding: 0; border: 0; background: none; overflow: visible; pointer-events: none; ${style}`;
    document.body.append(element);
  };
  overlay(
    'pointer',
    '',
    `<svg width="16" height="24">
      <path d="M1 1v18l4.5-4 3 7 3-1.3-3-6.7H14z" stroke="#fff" stroke-width="1.3" stroke-linejoin="round" />
    </svg>`,
  );
  overlay(
    'key',
    `inset: ${y + height - 14}px auto auto ${x + width - 12}px; translate: -100% -100%; font-size: 1.4rem`,
  );
  document.querySelector('.lanes').style.height = `${height}px`;
  document.querySelector('.toolbar').style.visibility = 'hidden';
}

/** The page's clock is stopped. This moves its animations on by a frame, and tells whether any has further to go. */
async function advance(milliseconds, { x, y }, key) {
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const roots = [
    document,
    ...[...document.querySelectorAll('*')].flatMap(({ shadowRoot }) => shadowRoot ?? []),
  ];
  const running = roots
    .flatMap((each) => each.getAnimations())
    .filter(({ playState }) => playState === 'running');
  for (const animation of running) animation.currentTime += milliseconds;
  const overlays = document.querySelectorAll('#pointer, #key');
  overlays[0].style.inset = `${y}px auto auto ${x}px`;
  overlays[1].innerHTML = key ? `<kbd>${key}</kbd>` : '';
  // The last to be shown lies on top of the lifted card.
  for (const each of overlays) for (const isShown of [false, true]) each.togglePopover(isShown);
  return running.length > 0;
}

const [browser, server] = await Promise.all([puppeteer.launch(launchOptions()), serveDemo()]);
try {
  const page = await browser.newPage();
  const boxOf = async (selector) => (await page.$(selector)).boundingBox();
  await page.setViewport({ width: 820, height: 800, deviceScaleFactor: 1 });
  await page.goto(`${server.origin}/demo/kanban.html`);
  const [board, card, doing, done] = await Promise.all(
    ['.lanes', '[draggable-id=empty]', '[draggable-id=avatars]', '[draggable-id=dark]'].map(boxOf),
  );
  const clip = {
    x: board.x - MARGIN,
    y: board.y - MARGIN,
    width: board.width + 2 * MARGIN,
    height: board.height + 2 * MARGIN,
  };
  await page.evaluate(setStage, board);
  await (await page.createCDPSession()).send('Animation.setPlaybackRate', { playbackRate: 0 });

  const frames = [];
  const rest = { x: card.x + 300, y: board.y + board.height - 30 };
  let pointer = rest;

  async function film(key) {
    const isMoving = await page.evaluate(advance, FRAME, pointer, key);
    const png = Buffer.from(await page.screenshot({ clip, captureBeyondViewport: false }));
    frames.push({ png, milliseconds: FRAME });
    return isMoving;
  }

  async function hold(milliseconds, key) {
    while (await film(key));
    frames.at(-1).milliseconds += milliseconds;
  }

  async function glide(to, steps) {
    const from = pointer;
    for (let step = 1; step <= steps; step++) {
      const share = (1 - Math.cos((Math.PI * step) / steps)) / 2;
      pointer = { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
      await page.mouse.move(pointer.x, pointer.y);
      await film();
    }
  }

  await hold(400);
  await glide({ x: card.x + 150, y: card.y + 40 }, 10);
  await page.mouse.down();
  await glide({ x: doing.x + 175, y: doing.y + 26 }, 18);
  await hold(250);
  const still = frames.at(-1).png;
  await glide({ x: done.x + 130, y: done.y + 24 }, 16);
  await hold(200);
  await page.mouse.up();
  await hold(200);
  await glide(rest, 8);

  // The keys take it home, so the film ends as it began.
  await page.$eval('[draggable-id=empty]', (element) => element.focus());
  for (const [key, label] of [
    ['Space'],
    ['ArrowLeft', '←'],
    ['ArrowLeft', '←'],
    ['ArrowDown', '↓'],
    ['Space'],
  ]) {
    await page.keyboard.press(key);
    await hold(350, label ?? key);
  }
  const { todo } = await page.$eval('dnd-context', ({ order }) => order);
  if (todo[1] !== 'empty') throw new Error(`The card did not come home: ${todo}.`);
  writeFileSync(join(root, 'docs/drag.png'), animatedPng(still, frames));
} finally {
  await Promise.all([browser.close(), server.stop()]);
}
