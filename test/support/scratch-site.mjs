import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root } from '../../scripts/run.mjs';

/**
 * A temporary folder that holds the classic scripts, for pages that are opened from `file://`. Call it in a
 * `describe`; it returns `save(name, content)`, which writes a file beside them and returns its address.
 */
export function useScratchSite() {
  let folder;
  const save = (name, content) => {
    writeFileSync(join(folder, name), content);
    return pathToFileURL(join(folder, name)).href;
  };
  before(() => {
    folder = mkdtempSync(join(tmpdir(), 'dnd-elements-'));
    for (const name of ['dnd-elements.min.js', 'dnd-elements.all.min.js']) {
      save(name, readFileSync(join(root, 'dist', name)));
    }
  });
  after(() => rmSync(folder, { recursive: true }));
  return save;
}

/** Returns a function that resolves to the arguments of each `console.log` that the page has made since. */
export async function recordLogs(page) {
  await page.evaluate(() => {
    window.logged = [];
    console.log = (...values) => window.logged.push(values);
  });
  return () => page.evaluate(() => window.logged);
}
