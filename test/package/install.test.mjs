import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { root } from '../../scripts/run.mjs';
import { announced, focus } from '../support/demo-checks.mjs';
import { drag, press, styleOf, usePages } from '../support/pages.mjs';
import { bundle, importMap, optionalBoard, writePage } from './support/app.mjs';
import { commit, install, pack } from './support/sources.mjs';
import { serveStatic } from './support/static-server.mjs';

const { exports } = JSON.parse(readFileSync(join(root, 'package.json')));
const specifierOf = (path) => `dnd-elements${path.slice(1).replace('*', 'de')}`;
const specifiers = Object.keys(exports).map(specifierOf);
const modules = Object.keys(exports)
  .filter((path) => exports[path].default || path.endsWith('*'))
  .map(specifierOf);

for (const [source, prepare] of Object.entries({ '`npm pack`': pack, 'a git URL': commit })) {
  describe(`installed in an empty project from ${source}`, () => {
    const open = usePages();
    const scratch = mkdtempSync(join(tmpdir(), 'dnd-elements-'));
    const project = join(scratch, 'project');
    let server;

    before(async () => {
      install(project, prepare(join(scratch, 'source')));
      server = await serveStatic(project);
    });
    after(() => {
      server?.stop();
      rmSync(scratch, { recursive: true });
    });

    /** Runs a module in the project, and returns the value of `expression`. */
    function evaluate(expression) {
      const script = `console.log(JSON.stringify(${expression}))`;
      return JSON.parse(
        execFileSync(process.execPath, ['--input-type=module', '--eval', script], { cwd: project }),
      );
    }

    const fileOf = (specifier) => fileURLToPath(evaluate(`import.meta.resolve('${specifier}')`));

    async function assertDrags(head, base = server.origin, foot = '') {
      writePage(project, 'index.html', head, foot);
      const page = await open(`${base}/index.html`);
      await drag(page, 'dnd-draggable', '[dropzone-id="done"]');
      assert.equal(await page.$eval('dnd-draggable', (card) => card.parentElement.dropzoneId), 'done');
      return page;
    }

    it('drags a card through a bundler', async () => {
      writeFileSync(join(project, 'bundle.js'), await bundle(project, "import 'dnd-elements';"));
      await assertDrags('<script type="module" src="bundle.js"></script>');
    });

    it('drags a card with every entry and a locale in one bundle', async () => {
      const imports = modules
        .filter((entry) => entry !== 'dnd-elements/react')
        .map((entry) => `import '${entry}';`);
      writeFileSync(join(project, 'all.js'), await bundle(project, imports.join('')));
      const page = await assertDrags(
        '<script type="module" src="all.js"></script>',
        server.origin,
        optionalBoard,
      );
      await focus(page, 'dnd-draggable');
      await press(page, 'Space');
      assert.match(await announced(page), /aufgenommen/);
    });

    it('warns of each optional entry that is left out', async () => {
      const page = await assertDrags(importMap, server.origin, optionalBoard);
      const missing = page.problems
        .splice(0)
        .map((warning) => /Import "dnd-elements\/(\w+)"/.exec(warning)?.[1]);
      assert.deepEqual(missing.sort(), ['channels', 'columns', 'long', 'tree']);
    });

    it('gives a page its look from the sheet, with no script', async () => {
      const sheet = relative(realpathSync(project), fileOf('dnd-elements/style.css'));
      writePage(project, 'index.html', `<link rel="stylesheet" href="${sheet}">`);
      const page = await open(`${server.origin}/index.html`);
      assert.equal(await styleOf(page, 'dnd-draggable', 'borderTopWidth'), '1px');
    });

    it('drags a card through an import map', async () => {
      await assertDrags(importMap);
    });

    for (const [script, hasRouter] of Object.entries({
      'dnd-elements.min.js': false,
      'dnd-elements.all.min.js': true,
    })) {
      it(`drags a card from ${script}, with no server`, async () => {
        const head = `<script src="node_modules/dnd-elements/dist/${script}"></script>`;
        const page = await assertDrags(head, pathToFileURL(project));
        const names = await page.evaluate(() => Object.keys(window.DndElements));
        assert.deepEqual([names.includes('applyDrop'), names.includes('createRouter')], [true, hasRouter]);
      });
    }

    it('keeps through a bundler the tags of just the entry that is imported', async () => {
      const entries = {
        'dnd-elements': ['dnd-context', 'dnd-droppable', 'dnd-draggable', 'dnd-handle'],
        'dnd-elements/pure': [],
        'dnd-elements/files': ['dnd-file-drop'],
        'dnd-elements/router': ['dnd-router-view', 'dnd-outlet', 'dnd-link'],
      };
      for (const [entry, tags] of Object.entries(entries)) {
        const code = await bundle(project, `import '${entry}';`);
        const defined = [...code.matchAll(/^define\('(.*?)'/gm)].map(([, tag]) => tag);
        assert.deepEqual(defined, tags, entry);
      }
    });

    it('gives a bundler applyDrop without the elements or Lit', async () => {
      const code = await bundle(project, "export { applyDrop } from 'dnd-elements/pure';");
      assert.match(code, /function applyDrop/);
      assert.doesNotMatch(code, /HTMLElement|customElements/);
    });

    it('has a file for each of its exports, and each module imports in Node', () => {
      // The optional peer.
      symlinkSync(join(root, 'node_modules/react'), join(project, 'node_modules/react'));
      assert.deepEqual(
        specifiers.filter((specifier) => !existsSync(fileOf(specifier))),
        [],
      );
      for (const entry of modules) assert.equal(evaluate(`typeof (await import('${entry}'))`), 'object');
    });

    it('imports in Node, with the exports that its manifest lists', () => {
      const manifest = JSON.parse(
        readFileSync(join(project, 'node_modules/dnd-elements/custom-elements.json')),
      );
      const exportsOf = (entry) => evaluate(`Object.keys(await import('${entry}'))`);
      const listed = manifest.modules.map(({ declarations }) => declarations.map(({ name }) => name).sort());
      assert.deepEqual(['dnd-elements', 'dnd-elements/files', 'dnd-elements/router'].map(exportsOf), listed);
      assert.deepEqual(exportsOf('dnd-elements/pure'), listed[0]);
    });
  });
}
