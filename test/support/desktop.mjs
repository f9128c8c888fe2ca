import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after } from 'node:test';
import { frame, pointIn } from './pages.mjs';

const EFFECTS = { copy: 1, link: 2, move: 16 };

/** Call it in a `describe`; it returns `write(path, contents)`, which makes a real file and gives its full path. */
export function useDisk() {
  const folder = mkdtempSync(join(tmpdir(), 'dnd-elements-'));
  after(() => rmSync(folder, { recursive: true }));
  return function write(path, contents = path) {
    const fullPath = join(folder, path);
    mkdirSync(dirname(fullPath), { recursive: true });
    writeFileSync(fullPath, contents);
    return fullPath;
  };
}

/**
 * A drag from outside the page, through Chromium's own drag path.
 * `files` are paths of files or folders; `data` is such as `{ 'text/plain': 'Hello' }`. Its source allows `effects`.
 */
export async function desktopDrag(page, { files = [], data = {}, effects = ['copy', 'link', 'move'] }) {
  const session = await page.createCDPSession();
  const items = Object.entries(data).map(([mimeType, data]) => ({ mimeType, data }));
  const dragOperationsMask = effects.reduce((mask, effect) => mask | EFFECTS[effect], 0);
  let point;

  async function send(type) {
    const data = { files, items, dragOperationsMask };
    await session.send('Input.dispatchDragEvent', { type, ...point, data });
    await frame(page);
  }

  async function over(target) {
    const isFirst = !point;
    point = await pointIn(page, target);
    await send(isFirst ? 'dragEnter' : 'dragOver');
    await send('dragOver');
  }

  return {
    over,
    leave: () => over({ x: -10, y: -10 }),
    dropOn: (target) => over(target).then(() => send('drop')),
  };
}
