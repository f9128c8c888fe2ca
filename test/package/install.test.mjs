import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { drag, usePages } from '../support/pages.mjs';
import { bundle, importMap, writePage } from './support/app.mjs';
import { commit, install, pack } from './support/sources.mjs';
import { serveStatic } from './support/static-server.mjs';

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

    async function assertDrags(head, base = server.origin) {
      writePage(project, 'index.html', head);
      const page = await open(`${base}/index.html`);
      await drag(page, 'dnd-draggable', '[dropzone-id="done"]');
      assert.equal(await page.$eval('dnd-draggable', (card) => card.parentElement.dropzoneId), 'done');
      return page;
    }

    it('drags a card through a bundler', async () => {
      writeFileSync(join(project, 'bundle.js'), await bundle(project, "import 'dnd-elements';"));
      await assertDrags('<script type="module" src="bundle.js"></script>');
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

    it('imports in Node, with the exports that its manifest lists', () => {
      const manifest = JSON.parse(
        readFileSync(join(project, 'node_modules/dnd-elements/custom-elements.json')),
      );
      const exportsOf = (entry) => {
        const script = `console.log(JSON.stringify(Object.keys(await import('${entry}'))))`;
        return JSON.parse(
          execFileSync(process.execPath, ['--input-type=module', '--eval', script], { cwd: project }),
        );
      };
      const listed = manifest.modules.map(({ declarations }) => declarations.map(({ name }) => name).sort());
      assert.deepEqual(['dnd-elements', 'dnd-elements/files', 'dnd-elements/router'].map(exportsOf), listed);
      assert.deepEqual(exportsOf('dnd-elements/pure'), listed[0]);
    });
  });
}
