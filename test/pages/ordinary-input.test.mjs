import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { dropAt, item, orderOf, pickUp, usePages, zone } from '../support/pages.mjs';
import { useScratchSite } from '../support/scratch-site.mjs';
import { slow } from '../support/slow.mjs';

const markup = `<!doctype html><script src="dnd-elements.min.js"></script>
  <dnd-context distance="5px" style="--dnd-duration: 100">
    <dnd-droppable dropzone-id="To do">
      <dnd-draggable draggable-id="a" groups="x, y" drop-targets="In progress, Done, Closed">A</dnd-draggable>
    </dnd-droppable>
    <dnd-droppable dropzone-id="In progress" groups="x" capacity="" indicator="Line"></dnd-droppable>
    <dnd-droppable dropzone-id="progress"></dnd-droppable>
    <div data-dropzone-id="Done" data-groups="z;y" data-disabled="False"></div>
    <dnd-droppable dropzone-id="Closed" disabled="false"></dnd-droppable>
    <div data-droppable-id="Other"></div>
  </dnd-context>`;

describe('the smallest script', slow, () => {
  const open = usePages();
  const save = useScratchSite();

  it('takes ordinary input as its clean form, or warns once', async () => {
    const page = await open(save('index.html', markup));
    await pickUp(page, item('a'));
    const active = await page.$$eval(':state(active), [data-dnd-state~=active]', (zones) =>
      zones.map((each) => each.dropzoneId ?? each.dataset.dropzoneId),
    );
    assert.deepEqual(active, ['To do', 'In progress', 'Done']);
    await dropAt(page, zone('In progress'));
    assert.deepEqual((await orderOf(page))['In progress'], ['a']);
    const named = page.problems.splice(0).map((warning) => /has ([\w-]+)/.exec(warning)?.[1]);
    assert.deepEqual(named.sort(), ['data-droppable-id', 'disabled']);
  });
});
